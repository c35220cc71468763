// Drives WebKitGTK, which Playwright cannot, through its own WebDriver server on a virtual screen.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Calls `use` with a browser, and stops the browser, its driver and its screen afterwards. */
export async function withWebKit(use) {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x1000x24"], { stdio: ["ignore", "pipe", "ignore"] });
  const [display] = await once(screen.stdout, "data");
  const port = await freePort();
  const env = { ...process.env, DISPLAY: `:${parseInt(display)}`, GDK_BACKEND: "x11", NO_AT_BRIDGE: "1" };
  const driver = spawn("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], { env, stdio: "ignore", detached: true });

  async function call(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    await expect(() => call("GET", "/status")).toPass({ timeout: 30_000 });
    const { sessionId } = await call("POST", "/session", { capabilities: {} });
    const post = (path, body) => call("POST", `/session/${sessionId}${path}`, body);
    const find = async (selector) => Object.values(await post("/element", { using: "css selector", value: selector }))[0];
    await post("/timeouts", { implicit: 30_000 });
    await post("/window/rect", { width: 1280, height: 900 });
    await use({
      goto: (url) => post("/url", { url }),
      evaluate: (code, ...args) => post("/execute/sync", { script: `return (${code})(...arguments)`, args }),
      /** For a file input, the text is a path. */
      type: async (selector, text) => post(`/element/${await find(selector)}/value`, { text }),
      click: async (selector) => post(`/element/${await find(selector)}/click`, {}),
      /** Presses each key in turn wherever the focus is. An array of keys is held down together. */
      async press(...keys) {
        const stroke = (chord) => ["keyDown", "keyUp"].flatMap((type) => [chord].flat().map((value) => ({ type, value })));
        await post("/actions", { actions: [{ type: "key", id: "keyboard", actions: keys.flatMap(stroke) }] });
      },
      /** Presses on an element's centre, moves to the right, and lets go. */
      async drag(selector, x) {
        const origin = await post("/element", { using: "css selector", value: selector });
        const actions = [
          { type: "pointerMove", origin, x: 0, y: 0 },
          { type: "pointerDown", button: 0 },
          ...[1, 2, 3].map(() => ({ type: "pointerMove", origin: "pointer", x: Math.round(x / 3), y: 0, duration: 50 })),
          { type: "pointerUp", button: 0 },
        ];
        await post("/actions", { actions: [{ type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions }] });
      },
      reload: () => post("/refresh", {}),
      screenshot: async () => Buffer.from(await call("GET", `/session/${sessionId}/screenshot`), "base64"),
      waitFor: find,
    });
  } finally {
    // The driver leads a process group of its own, which holds the browser.
    process.kill(-driver.pid);
    screen.kill();
  }
}
