// One tab of headless Chromium, driven by the DevTools protocol over a pipe.
const { spawn } = require("node:child_process");
const { once } = require("node:events");

const keyCodes = { " ": 32, PageUp: 33, PageDown: 34, End: 35, Home: 36, ArrowLeft: 37, ArrowRight: 39 };

class Browser {
  problems = []; // script errors, console messages and requests for anything but the page
  #waiting = new Map();
  #count = 0;
  #process; #session; #page; #loaded;

  async start(profile) {
    this.#process = spawn("chromium", [
      "--headless", "--remote-debugging-pipe", `--user-data-dir=${profile}`, "--disable-gpu", "--no-first-run",
      "--disable-background-networking", "--disable-component-update", "--host-resolver-rules=MAP * ~NOTFOUND",
      ...(process.getuid() === 0 ? ["--no-sandbox"] : []), // Chromium has no sandbox for root
    ], { stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"] });
    this.#process.on("exit", () => this.#waiting.forEach(({ reject }) => reject(new Error("Chromium has exited"))));
    let unread = "";
    this.#process.stdio[4].setEncoding("utf8").on("data", chunk => {
      const messages = (unread + chunk).split("\0");
      unread = messages.pop();
      messages.forEach(message => this.#receive(JSON.parse(message)));
    });
    const { targetId } = await this.send("Target.createTarget", { url: "about:blank" });
    this.#session = (await this.send("Target.attachToTarget", { targetId, flatten: true })).sessionId;
    for (const domain of ["Page", "Runtime", "Network", "Log"]) await this.send(domain + ".enable");
  }

  async stop() {
    if (this.#process.exitCode !== null) return;
    this.#session = undefined;
    this.send("Browser.close").catch(() => {}); // it may exit before it answers
    await once(this.#process, "exit");
  }

  #receive({ id, result, error, method, params }) {
    const call = this.#waiting.get(id);
    this.#waiting.delete(id);
    if (call) return error ? call.reject(new Error(error.message)) : call.resolve(result);
    if (method === "Page.loadEventFired") this.#loaded?.();
    if (method === "Page.javascriptDialogOpening") this.send("Page.handleJavaScriptDialog", { accept: false });
    const foreign = method === "Network.requestWillBeSent" && params.request.url !== this.#page;
    if (foreign || /exceptionThrown|consoleAPICalled|Log.entryAdded|DialogOpening/.test(method)) {
      this.problems.push(`${method}: ${JSON.stringify(params)}`);
    }
  }

  send(method, params = {}) {
    const id = ++this.#count;
    this.#process.stdio[3].write(JSON.stringify({ id, method, params, sessionId: this.#session }) + "\0");
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
  }

  // open loads a page afresh, even if only the fragment differs.
  async open(address) {
    for (const url of ["about:blank", address]) {
      this.#page = url.split("#")[0];
      const loaded = new Promise(resolve => this.#loaded = resolve);
      await this.send("Page.navigate", { url });
      await loaded;
    }
  }

  async evaluate(expression) {
    const { result, exceptionDetails } = await this.send("Runtime.evaluate", { expression, returnByValue: true });
    if (exceptionDetails) throw new Error(`${expression}: ${result.description}`);
    return result.value;
  }

  async until(expression) {
    for (let tries = 0; !await this.evaluate(expression); tries++) {
      if (tries === 200) throw new Error("never true: " + expression);
      await new Promise(resolve => setTimeout(resolve, 50));
    }
  }

  texts(selector) {
    return this.evaluate(`[...document.querySelectorAll(${JSON.stringify(selector)})].map(e => e.textContent)`);
  }

  async press(key) {
    for (const type of ["rawKeyDown", "keyUp"]) await this.send("Input.dispatchKeyEvent", { type, key, windowsVirtualKeyCode: keyCodes[key] });
  }

  async click(selector) {
    const { x, y, width, height } = await this.evaluate(`document.querySelector(${JSON.stringify(selector)}).getBoundingClientRect().toJSON()`);
    for (const type of ["mousePressed", "mouseReleased"]) {
      await this.send("Input.dispatchMouseEvent", { type, x: x + width / 2, y: y + height / 2, button: "left", clickCount: 1 });
    }
  }

  async screen(width, height, scheme) {
    await this.send("Emulation.setDeviceMetricsOverride", { width, height, deviceScaleFactor: 1, mobile: width < 600 });
    await this.send("Emulation.setEmulatedMedia", { features: [{ name: "prefers-color-scheme", value: scheme }] });
  }
}

module.exports = { Browser };
