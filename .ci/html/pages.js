// Steps through exported pages as a student would, and holds what they show against the jsonl trace.
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { Browser } = require("./browser.js");

const [binary, scratch, screenshots] = process.argv.slice(2);
const browser = new Browser();
const shown = async selector => (await browser.texts(selector)).join("\n");
const visible = text => text.replace(/[\0-\b\v-\x1f]/g, c => String.fromCharCode(0x2400 + c.charCodeAt(0)));

function stepwise(...args) {
  try {
    return execFileSync(binary, args, { encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });
  } catch (error) {
    if (error.status === 1) return error.stdout; // the program's own fault is exported too
    throw error;
  }
}

const attack = "😀</script><script>alert(1)</script><!-- <img src=x onerror=alert(2)> \\input | ``` % {{data}} \x1b[31m";
const sample = (name, check, flags = []) => ({ name, source: stepwise("samples", name), check, flags });
const cases = [
  sample("derive.hcas", async () => {
    while (!(await shown("#matches")).includes("✗")) await browser.press("ArrowLeft");
    assert.match(await shown("#stack"), /main/);
  }),
  sample("closure.orange", async file => assert.equal(await shown("#output .good"), stepwise("run", file).trim())),
  sample("bubble.pimp", async () => assert.equal((await browser.texts("#environment .changed")).length, 1)),
  sample("squares.js", async () => assert.match(await shown("#output"), /ends at step/)),
  sample("collatz.kom", async () => assert.match(await shown("#output"), /still running after step 160/), ["--from", "100", "--to", "160"]),
  sample("follower.kom", checkRobot, ["--to", "4000"]),
  sample("police.kom", checkRobot, ["--to", "300"]),
  { name: "fault.kom", source: "printski(7);\nn := (1 / 0);\n", flags: [],
    check: async () => assert.match(await shown("#output"), /7\n✗ 2:\d+: .*zero/) },
  { name: "<img src=x onerror=alert(3)>\"&amp;{{script}}\x1b.hcas", source: `main = f("${attack}", 1+2)\nf(s, n) = s\n`, flags: [],
    check: async () => {
      assert.ok((await shown("#output")).includes("</script><script>alert(1)</script><!--"));
      assert.equal(await browser.evaluate("document.scripts.length + document.images.length"), 2);
    } },
];

async function checkRobot(file, last) {
  const report = path.join(scratch, "report.json");
  stepwise("run", file, "--max-steps", String(last), "--report", report);
  const { x_cm, y_cm, leds } = JSON.parse(fs.readFileSync(report));
  const place = `${Math.round(x_cm * 10)},${Math.round(y_cm * 10)}`;
  const attribute = (selector, name) => browser.evaluate(`document.querySelector("${selector}").getAttribute("${name}")`);
  assert.ok((await attribute("#bot", "transform")).startsWith(`translate(${place.replace(",", " ")})`));
  assert.ok((await attribute(".path", "points")).endsWith(place));
  assert.ok((await shown("#robot p")).includes("LEDs " + leds.map(led => led.some(Boolean) ? led.join() : "off").join(" ")));
}

async function expectStep(number) {
  assert.match(await shown("#link"), new RegExp(`^step ${number} of`));
}

async function expectMark(step, source) {
  await expectStep(step.step);
  assert.equal(await shown("#step b"), step.rule);
  if (step.kind === "error") return;
  const lines = source.split("\n").slice(step.line - 1, step.end_line).map(line => [...line]);
  lines.at(-1).splice(step.end_col - 1);
  lines[0].splice(0, step.col - 1);
  assert.equal(await shown("#source mark.work"), visible(lines.map(line => line.join("")).join("\n")));
}

async function checkControls(page, steps, source) {
  const first = steps[0].step === 1 ? 0 : steps[0].step, last = steps.at(-1).step, middle = steps[steps.length >> 1];
  await browser.press("ArrowLeft");
  await expectStep(first);
  for (const step of steps.slice(0, 30)) {
    if (step.step > first) await browser.press("ArrowRight");
    await expectMark(step, source);
  }
  await browser.open(`${page}#step=${middle.step}`);
  await expectMark(middle, source);
  await browser.press("PageUp");
  await browser.until(`location.hash === "#step=${middle.step - 1}"`);
  await browser.click("#next");
  await expectStep(middle.step);
  await browser.evaluate(`location.hash = "#step=99999999"`);
  await browser.until(`location.hash === "#step=${last}"`);
  await browser.click("#slider");
  assert.ok(Math.abs(await browser.evaluate("slider.valueAsNumber") - (first + last) / 2) <= 1 + (last - first) / 50);
  await browser.press("Home");
  await expectStep(first);
  await browser.press(" ");
  await browser.until(`slider.valueAsNumber > ${first}`);
  await browser.press("End");
  await expectStep(last);
}

async function checkScreens(address, label) {
  for (const [width, height, scheme] of [[390, 800, "light"], [1024, 768, "dark"], [1280, 720, "light"]]) {
    await browser.screen(width, height, scheme);
    await browser.open(address);
    assert.ok(await browser.evaluate(`document.documentElement.scrollWidth <= ${width}`), "the page is too wide");
    assert.ok(await browser.evaluate(`document.querySelector("nav").getBoundingClientRect().bottom <= ${height + 1}`), "the buttons are out of view");
    if (screenshots) {
      const { data } = await browser.send("Page.captureScreenshot");
      fs.writeFileSync(path.join(screenshots, `${label}-${width}.png`), data, "base64");
    }
  }
}

async function checkPage({ name, source, flags, check }, index) {
  const file = path.join(scratch, name), html = path.join(scratch, index + ".html"), page = pathToFileURL(html).href;
  fs.writeFileSync(file, source);
  stepwise("trace", file, "--format", "html", "--output", html, ...flags);
  const steps = stepwise("trace", file, "--format", "jsonl", ...flags).trim().split("\n").map(line => JSON.parse(line));
  await checkScreens(`${page}#step=${steps[steps.length >> 1].step}`, index);
  await browser.open(page);
  assert.equal(await shown("h1"), visible(name));
  assert.equal(await shown(".line") + "\n", visible(source));
  await checkControls(page, steps, source);
  await check(file, steps.at(-1).step);
  assert.deepEqual(browser.problems, []);
  console.log(`ok ${visible(name)}: ${steps.length} steps, ${fs.statSync(html).size >> 10} KiB`);
}

(async () => {
  await browser.start(path.join(scratch, "profile"));
  try {
    for (const [index, one] of cases.entries()) await checkPage(one, index);
  } catch (error) {
    console.error(error, browser.problems);
    process.exitCode = 1;
  }
  await browser.stop();
})();
