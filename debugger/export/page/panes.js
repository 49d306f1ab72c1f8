"use strict";
// Draws the panes from the lists that html_steps.go packs. Text only ever enters the page as text nodes.

const find = selector => document.querySelector(selector);
const data = JSON.parse(find("#data").textContent);
const text = id => data.texts[id];
const list = id => data.lists[id];
const rows = (id, draw) => list(id).map(row => draw(...list(row)));

function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

const dim = words => make("p", "dim words", words);
const more = id => id ? [dim(text(id))] : [];

function fill(pane, children, ifEmpty) {
  const body = find(`#${pane} > div`);
  body.replaceChildren(...(children.length ? children : [dim(ifEmpty)]));
  return body;
}

// reveal scrolls only the pane, where scrollIntoView would move a phone's whole page.
function reveal(body, element) {
  if (!element) return;
  const pane = body.getBoundingClientRect(), box = element.getBoundingClientRect(), margin = pane.height / 6;
  const above = box.top - pane.top - margin, below = box.bottom - pane.bottom + margin;
  if (above < 0) body.scrollTop += above;
  else if (below > 0) body.scrollTop += Math.min(above, below);
}

function marked(id, style) {
  const [before, focus, after] = list(id).map(text);
  return [before, focus && make("mark", style, focus), after];
}

function splitLines() {
  const all = [{ from: 0, to: 0, tokens: [] }];
  for (const [style, words] of data.source) {
    words.split("\n").forEach((piece, i) => {
      const start = all.at(-1).to + 1;
      if (i > 0) all.push({ from: start, to: start, tokens: [] });
      const line = all.at(-1);
      if (piece) line.tokens.push({ style, piece, from: line.to });
      line.to += piece.length;
    });
  }
  if (all.length > 1 && !all.at(-1).tokens.length) all.pop();
  return all;
}

const lines = splitLines();
let markedLines = [];

// drawLine takes marks in the order of the text, of which none overlap.
function drawLine(line, marks) {
  const content = make("span");
  const put = (parent, from, to) => {
    for (const token of line.tokens) {
      const piece = token.piece.slice(Math.max(0, from - token.from), Math.max(0, to - token.from));
      if (piece) parent.append(token.style ? make("span", token.style, piece) : piece);
    }
  };
  let at = line.from;
  for (const mark of marks.filter(mark => touches(mark, line))) {
    const element = make("mark", mark.style);
    put(content, at, mark.from);
    put(element, mark.from, at = mark.to);
    content.append(element);
  }
  put(content, at, line.to);
  line.element.replaceChildren(content);
}

const touches = (mark, line) => mark.from <= line.to && line.from < Math.max(mark.to, mark.from + 1);

function startSource() {
  const body = find("#source > div");
  body.style.setProperty("--digits", String(lines.length).length);
  lines.forEach((line, i) => {
    line.element = body.appendChild(make("div", "line"));
    line.element.dataset.number = i + 1;
    drawLine(line, []);
  });
}

function drawSource(step) {
  const [kind, , , , , , , place, clause] = list(step);
  const mark = (id, style) => ({ from: list(id)[0], to: list(id)[1], style });
  const work = step ? mark(place, text(kind) === "error" ? "fault" : "work") : null;
  const marks = work ? [work] : [];
  if (clause) {
    const tried = mark(clause, "clause");
    if (tried.to <= work.from) marks.unshift(tried);
    else if (tried.from >= work.to) marks.push(tried);
  }
  const stale = markedLines;
  markedLines = lines.filter(line => marks.some(mark => touches(mark, line)));
  for (const line of new Set([...stale, ...markedLines])) {
    drawLine(line, marks);
    line.element.classList.toggle("here", work !== null && touches(work, line));
  }
  const body = find("#source > div");
  reveal(body, body.querySelector("mark.clause"));
  reveal(body, body.querySelector("mark:not(.clause)"));
}

function drawStep(step) {
  const [kind, rule, about, happened, warning, before, after] = list(step);
  find("#step h2 span").textContent = step ? text(kind) : "";
  if (!step) {
    fill("step", [], data.steps.length > 1 ? "Nothing has run yet. Press → to take a step and ← to take it back." : "There are no steps to show.");
    return;
  }
  const failed = text(kind) === "error", changed = after !== before;
  const shown = [
    make("p", "words", make("b", "", text(rule)), make("span", "dim", ": " + text(about))),
    make("p", "code before", ...marked(before, failed ? "fault" : "work")),
  ];
  if (changed) shown.push(make("p", "code after", ...marked(after, "done")));
  const obvious = changed && text(happened) === `${text(list(before)[1])} → ${text(list(after)[1])}`;
  if (!obvious) shown.push(make("p", failed ? "bad" : "", (failed ? "✗ " : "") + text(happened)));
  if (warning) shown.push(make("p", "literal words", "! " + text(warning)));
  const body = fill("step", shown);
  body.scrollTop = 0;
  reveal(body, body.querySelector("mark"));
}

function drawStack(stack) {
  const [frames, rest] = list(stack);
  const frame = (title, line) => make("p", "row", make("span", "", text(title)), make("span", "aside dim", "line " + line));
  fill("stack", [...rows(frames, frame), ...more(rest)]);
}

const unfolded = new Set(); // by name, so that a value stays open from step to step

function drawBinding(name, value, shadowed, changed, parts) {
  const row = make(parts ? "summary" : "p", changed ? "changed" : shadowed ? "dim" : "", make("b", "", text(name)), " = " + text(value));
  if (changed || shadowed) row.append(make("span", "dim", changed ? "  ◂ " + text(changed) : "  shadowed"));
  if (!parts) return row;
  const [items, rest] = list(parts), key = `${name} ${shadowed}`;
  const part = (label, item) => make("p", "", make("span", "dim", text(label) + " "), text(item));
  const details = make("details", "", row, ...rows(items, part), ...more(rest));
  details.open = unfolded.has(key);
  row.addEventListener("click", () => details.open ? unfolded.delete(key) : unfolded.add(key));
  return details;
}

function drawEnvironment(environment) {
  const [scopes, rest, gone] = list(environment);
  const scope = (title, notes, bindings, hidden) => make("div", "",
    ...(list(scopes).length > 1 || notes ? [make("p", "scope", text(title))] : []),
    ...list(notes).map(note => make("p", "", text(note))), ...rows(bindings, drawBinding), ...more(hidden));
  const shown = [...rows(scopes, scope), ...more(rest)];
  if (gone) shown.push(make("p", "changed", text(gone)));
  const body = fill("environment", shown, "No variables here.");
  reveal(body, body.querySelector(".changed"));
}

function drawMatches(matches) {
  const [subject = 0, attempts = 0, rest = 0] = list(matches);
  const attempt = (matched, line, pattern, outcome) => make("p", "row",
    make("span", matched ? "fixed good" : "fixed bad", matched ? "✓" : "✗"), make("span", "fixed dim", String(line)),
    make("span", "fixed", ...marked(pattern, "fault")), make("span", matched ? "good" : "dim words", text(outcome) || "matches"));
  find("#matches h2 span").textContent = text(subject);
  const body = fill("matches", [...more(rest), ...rows(attempts, attempt)], "Nothing is being matched.");
  body.scrollTop = body.scrollHeight;
}

function drawOutput(count, atEnd) {
  const { earlier, lines: printed } = data.printed, { note, result, fault } = data.ending;
  const shown = [];
  if (earlier) shown.push(dim(`… ${earlier} earlier lines`));
  if (count) shown.push(make("p", "", printed.slice(0, count).join("\n") + "\n"));
  const ending = !atEnd ? [] : [[result, "good"], [fault && "✗ " + fault, "bad"], [note, "dim words"]]
    .filter(([words]) => words).map(([words, style]) => make("p", style, words));
  const body = fill("output", [...shown, ...ending], "Nothing yet.");
  body.scrollTop = ending.length ? ending[0].offsetTop : body.scrollHeight;
}
