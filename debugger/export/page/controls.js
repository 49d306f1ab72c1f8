
// Moves between the steps: keys, buttons, the slider and the address.

const lastStep = data.first + data.steps.length - 1;
const drawRobot = data.world && startRobot(data.world);
const slider = find("#slider");
let current = data.first, player = 0, addressTimer = 0;

function show(number) {
  current = Math.max(data.first, Math.min(lastStep, number));
  const index = current - data.first, [step, stack, environment, matches, printed, robot] = data.steps[index];
  drawStep(step);
  drawSource(step);
  drawStack(stack);
  drawEnvironment(environment);
  drawMatches(matches);
  drawOutput(printed, current === lastStep);
  if (drawRobot) drawRobot(index, robot);
  slider.value = current;
  find("#link").textContent = `step ${current} of ${data.first > 0 ? data.first + "–" : ""}${lastStep}`;
  find("#link").href = "#step=" + current;
  for (const id of ["#first", "#back"]) find(id).setAttribute("aria-disabled", current === data.first);
  for (const id of ["#last", "#next"]) find(id).setAttribute("aria-disabled", current === lastStep);
  // Browsers refuse to change the address as fast as a key repeats.
  addressTimer ||= setTimeout(() => {
    addressTimer = 0;
    history.replaceState(null, "", "#step=" + current);
  }, 350);
}

function pause() {
  clearInterval(player);
  player = 0;
  find("#play").textContent = "Play";
}

function go(number) {
  pause();
  show(number);
}

// play takes a step at a readable pace, or follows a robot in about its own time.
function play() {
  if (player) return pause();
  if (current === lastStep) show(data.first);
  const robotAt = number => data.steps[number - data.first].at(-1);
  find("#play").textContent = "Pause";
  player = setInterval(() => {
    let next = Math.min(current + 1, lastStep);
    while (data.world && next < lastStep && robotAt(next) === robotAt(current)) next++;
    show(next);
    if (current === lastStep) pause();
  }, data.world ? 35 : 800);
}

function followAddress() {
  const asked = /^#step=(\d+)$/.exec(location.hash);
  go(asked ? Number(asked[1]) : current);
}

const actions = { first: () => go(data.first), back: () => go(current - 1), next: () => go(current + 1), last: () => go(lastStep), play };
const keys = { Home: "first", ArrowLeft: "back", PageUp: "back", ArrowRight: "next", PageDown: "next", End: "last", " ": "play" };

for (const [id, action] of Object.entries(actions)) find("#" + id).addEventListener("click", action);
addEventListener("keydown", event => {
  const pressesControl = event.key === " " && event.target.matches("button, summary");
  if (!Object.hasOwn(keys, event.key) || pressesControl || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  actions[keys[event.key]]();
});
addEventListener("hashchange", followAddress);
slider.addEventListener("input", () => go(Number(slider.value)));

slider.min = data.first;
slider.max = lastStep;
find("#robot").hidden = !data.world;
find("#robot").parentElement.classList.toggle("with-robot", Boolean(data.world));
find("#matches").hidden = !data.matches;
startSource();
followAddress();
