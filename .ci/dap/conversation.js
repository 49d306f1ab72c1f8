// Usage: node conversation.js STEPWISE FOLDER. The programs are written into FOLDER.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { DebugClient } = require('@vscode/debugadapter-testsupport');

const [stepwise, folder] = process.argv.slice(2).map(name => path.resolve(name));
const thread = { threadId: 1 };

class Editor extends DebugClient {
  printed = '';
  defaultTimeout = 30000;

  constructor() {
    super(stepwise, 'dap', 'stepwise', {}, true);
    this.on('output', ({ body }) => { if (body.category === 'stdout') this.printed += body.output; });
  }

  // move sends a request, checks why and where the program stops, and gives the stack.
  async move(command, reason, where = {}) {
    const [stack] = await Promise.all([this.assertStoppedLocation(reason, where), this.send(command, thread)]);
    return stack.body.stackFrames;
  }

  async enter(program) {
    await Promise.all([this.configurationSequence(), this.launch({ program, stopOnEntry: true }), this.assertStoppedLocation('entry', {})]);
  }

  async exit() {
    const [exited] = await Promise.all([this.waitForEvent('exited'), this.waitForEvent('terminated'), this.continueRequest(thread)]);
    return exited.body.exitCode;
  }

  breakAt(program, ...breakpoints) {
    return this.setBreakpointsRequest({ source: { path: program }, breakpoints });
  }

  async value(expression, frameId) {
    return (await this.evaluateRequest({ expression, frameId })).body.result;
  }

  async unfold({ variablesReference }) {
    const { body } = await this.variablesRequest({ variablesReference });
    return Object.fromEntries(body.variables.map(v => [v.name, v]));
  }

  async scope(name) {
    const { body } = await this.scopesRequest({ frameId: 1 });
    return body.scopes.find(scope => scope.name.startsWith(name));
  }
}

function conversation(title, file, lines, talk) {
  test(title, { timeout: 60000 }, async t => {
    const program = path.join(folder, file);
    fs.writeFileSync(program, lines.join('\n') + '\n');
    const editor = new Editor();
    t.after(() => editor.stop());
    await editor.start();
    await talk(editor, program);
  });
}

conversation('PImp: a condition, the end, back again, and a watched element', 'loop.pimp',
  ['v = [0, 0];', 'for (i = 0; i < 900; i = i + 1) {', '  v[i % 2] = i;', '}'], async (editor, program) => {
    await editor.hitBreakpoint({ program }, { path: program, line: 3 });
    await editor.breakAt(program, { line: 3, condition: 'i == 307' });
    await editor.setExceptionBreakpointsRequest({ filters: ['error', 'end'] });
    await editor.move('continue', 'breakpoint', { line: 3, column: 3 });
    await editor.move('continue', 'step');
    assert.equal(await editor.value('i'), '900');
    await editor.move('reverseContinue', 'breakpoint', { line: 3 });
    const { i, v } = await editor.unfold(await editor.scope('Variables'));
    assert.equal(i.value, '307');
    assert.equal((await editor.unfold(v))['[1]'].value, '305');

    const { body } = await editor.dataBreakpointInfoRequest({ variablesReference: v.variablesReference, name: '[1]' });
    await editor.setDataBreakpointsRequest({ breakpoints: [{ dataId: body.dataId }] });
    await editor.move('reverseContinue', 'data breakpoint', { line: 3 });
    assert.equal(await editor.value('i'), '305');

    await editor.setDataBreakpointsRequest({ breakpoints: [] });
    await editor.breakAt(program);
    await editor.setExceptionBreakpointsRequest({ filters: [] });
    assert.equal(await editor.exit(), 0);
    assert.equal(editor.printed.match(/i=900/g).length, 1);
  });

conversation('HCAS: a function breakpoint, matches, and back from an error', 'shares.hcas',
  ['shares([]) = 0', 'shares(x:rest) = 6 / x + shares(rest)', 'main = shares([3, 2, 0])'], async (editor, program) => {
    await editor.enter(program);
    await editor.setFunctionBreakpointsRequest({ breakpoints: [{ name: 'shares', hitCondition: '2' }] });
    const stack = await editor.move('continue', 'function breakpoint', { line: 2 });
    assert.deepEqual(stack.map(frame => frame.name), ['shares([2,0])', 'shares([3,2,0])', 'main']);
    assert.equal(await editor.value('x', stack[1].id), '3');
    assert.match((await editor.unfold(await editor.scope('Matches')))['line 1: shares([])'].value, /does not match/);

    await editor.move('continue', 'exception', { line: 2 });
    assert.equal((await editor.exceptionInfoRequest(thread)).body.description, 'division by zero');
    await editor.move('stepBack', 'step', { line: 2, column: 22 });
    await editor.move('next', 'exception');
    assert.equal(await editor.exit(), 1);
  });

conversation('Orange: steps with columns, and restart', 'square.orange',
  ['(+ 1 ((lambda (x)', '        (* x x))', '      4))'], async (editor, program) => {
    await editor.hitBreakpoint({ program }, { path: program, line: 2 });
    const [frame] = await editor.move('stepIn', 'step', { line: 2, column: 12 });
    assert.equal(frame.endColumn, 13);
    await editor.move('stepOut', 'step', { line: 1, column: 6 });
    await editor.move('restart', 'breakpoint', { line: 2 });
    assert.equal(await editor.exit(), 0);
    assert.equal(editor.printed, 'Num 17\n');
  });

conversation('Komainski: pause, output, and the robot at a wall', 'ram.kom',
  ['printski(1);', 'driveski 200;', 'whileski #true doski {', '  d := #sensorski;', '}'], async (editor, program) => {
    await editor.enter(program);
    await editor.setExceptionBreakpointsRequest({ filters: ['collision'] });
    await editor.move('continue', 'exception', { line: 4 });
    assert.equal((await editor.unfold(await editor.scope('Robot'))).collisions.value, '1');
    await editor.setExceptionBreakpointsRequest({ filters: [] });
    await editor.move('reverseContinue', 'entry', { line: 1 });
    assert.equal((await editor.unfold(await editor.scope('Robot'))).collisions.value, '0');
    await editor.continueRequest(thread);
    await editor.move('pause', 'pause');
    assert.equal(editor.printed, 'Int 1\n');
  });

conversation('SubScript: bad requests, then a good launch', 'squares.js', ['[for (n of [1, 2, 3]'], async (editor, program) => {
  await editor.initializeRequest();
  await assert.rejects(editor.nextRequest(thread), /no program/);
  await assert.rejects(editor.customRequest('dance'), /not supported/);
  await assert.rejects(editor.launchRequest({ program }), /squares\.js:\d+:\d+: /);
  fs.writeFileSync(program, '[for (n of [1, 2, 3])\n  n * n]\n');
  await editor.launchRequest({ program });
  await editor.breakAt(program, { line: 2, hitCondition: '3' });
  await editor.move('configurationDone', 'breakpoint', { line: 2 });
  assert.equal(await editor.value('n + 1'), '4');
  assert.equal(await editor.exit(), 0);
  assert.equal(editor.printed, 'Result is: [1, 4, 9]\n');
});
