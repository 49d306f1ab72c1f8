
// Draws the world and the robot that html_robot.go packs, in mm.

function shape(parent, tag, attributes) {
  const element = document.createElementNS(parent.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return parent.appendChild(element);
}

// startRobot draws what stands still, and returns the function that draws a step.
function startRobot({ build, estimated, view: [left, top, right, bottom], walls = [], lines = [], trail = [] }) {
  const box = { x: left, y: top, width: right - left, height: bottom - top }, viewBox = Object.values(box).join(" ");
  find("#robot svg").setAttribute("viewBox", viewBox);
  const floor = shape(find("#robot svg"), "svg", { ...box, viewBox }); // clips what reaches out of view
  shape(floor, "rect", { class: "floor", ...box });
  shape(floor, "path", { class: "tape", "stroke-width": build.LineWidth * 10, d: lines.map(([a, b, c, d]) => `M${a} ${b}L${c} ${d}`).join("") });
  shape(floor, "path", { class: "wall", d: walls.map(([a, b, c, d]) => `M${a} ${b}H${c}V${d}H${a}z`).join("") });
  shape(floor, "path", { class: "trail", d: trail.map(([x, y]) => `M${x} ${y}h0`).join("") });
  const path = shape(floor, "polyline", { class: "path" });
  const robot = shape(floor, "g", { id: "bot" }), r = build.Radius * 10;
  const beam = shape(robot, "path", { class: "beam" });
  shape(robot, "circle", { class: "body", r });
  shape(robot, "path", { class: "nose", d: `M${r * .55} 0L${r * .05} ${r * .25}V${-r * .25}z` });
  const lamps = [1, -1].map(side => shape(robot, "circle", { class: "lamp", cx: -r * .3, cy: side * r * .45, r: r * .33 }));
  const eyes = [-1, 1].map(side => shape(robot, "circle", { cx: build.LineAhead * 10 + 6, cy: side * build.LineAside * 10, r: 8 }));
  const places = data.steps.map(step => list(step.at(-1)).slice(0, 2).join());
  find("#robot h2 span").textContent = estimated ? "estimated from its commands" : "";

  return (index, state) => {
    const [x, y, heading, ms, leftMotor, rightMotor, led1, led2, distance, leftWhite, rightWhite, collisions] = list(state);
    const angle = build.BeamHalfAngle * Math.PI / 180, ahead = r + distance * Math.cos(angle), aside = distance * Math.sin(angle);
    const echo = !estimated && distance < build.Range * 10;
    path.setAttribute("points", places.slice(0, index + 1).filter((place, i) => place !== places[i - 1]).join(" "));
    robot.setAttribute("transform", `translate(${x} ${y}) rotate(${heading / 10})`);
    beam.setAttribute("d", echo ? `M${r} 0L${ahead} ${-aside}A${distance} ${distance} 0 0 1 ${ahead} ${aside}z` : "");
    [led1, led2].forEach((led, i) => lamps[i].setAttribute("fill", lampColour(list(led))));
    [leftWhite, rightWhite].forEach((white, i) => eyes[i].setAttribute("fill", white ? "#fff" : "#000"));
    const shade = white => white ? "white" : "black", lit = led => list(led).some(Boolean) ? list(led).join(",") : "off";
    const facts = [["time", `${(ms / 1000).toFixed(2)} s`], ["motors", `${leftMotor} ${rightMotor}`], ["LEDs", `${lit(led1)} ${lit(led2)}`]];
    if (!estimated) {
      facts.push(["distance", `${(distance / 10).toFixed(1)} cm`], ["line", `${shade(leftWhite)} ${shade(rightWhite)}`], ["collisions", collisions]);
    }
    find("#robot p").replaceChildren(...facts.map(([name, value]) => make("span", "", make("span", "dim", name + " "), String(value))));
  };
}

// lampColour shows the hue at full strength, since even a weak LED is bright to the eye.
function lampColour(rgb) {
  const strongest = Math.max(1, ...rgb);
  return `rgb(${rgb.map(part => Math.round(part * 255 / strongest)).join()})`;
}
