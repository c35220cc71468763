// What moving a slider costs: time to the last canvas call, and memory.
import { openPage, quantile } from "./measure.js";

const FRAME_MS = 16;
const ROUTES = [
  ...["", "quote", "quote?given=curve&pin=1"],
  ...["issuer", "issuer?rule=frozen&pin=1", "issuer?equity_cost=0.5&margin=0.1"],
  ...["market", "market?capitals=-10,-5,0,5,10,20&lots=60&margin=0.1&pin=1"],
  ...["haven", "haven?agents=averse", "cva", "evidence"],
];

/**
 * Runs in the page. Sweeps each slider in turn, and times each move from its input event to the last canvas call or,
 * if it draws nothing, to the end of its work.
 * @param {{ moves: number, waitForFrames: boolean }} options
 */
async function moveSliders({ moves, waitForFrames }) {
  const sliders = /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll("input[type=range]")]);
  const context = /** @type {Record<string, (...args: unknown[]) => unknown>} */ (
    /** @type {unknown} */ (CanvasRenderingContext2D.prototype)
  );
  const originals = ["stroke", "fill", "fillText"].map((name) => /** @type {const} */ ([name, context[name]]));
  let lastCall = 0;
  for (const [name, original] of originals) {
    context[name] = function (...args) {
      original.apply(this, args);
      lastCall = performance.now();
    };
  }
  const times = [];
  for (let move = 0; move < moves; move++) {
    const slider = sliders[Math.floor(move / 20) % sliders.length];
    const [home, low, high] = [slider.value, Number(slider.min), Number(slider.max)];
    slider.dataset.home ??= home;
    slider.value = move % 20 === 19 ? slider.dataset.home : String(low + ((high - low) * ((move % 20) + 1)) / 20);
    const start = performance.now();
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    // Effects run as microtasks, which this outlasts.
    for (let turn = 0; turn < 50; turn++) await Promise.resolve();
    const settled = performance.now();
    await new Promise((done) => (waitForFrames ? requestAnimationFrame(() => setTimeout(done)) : setTimeout(done)));
    times.push(Math.max(lastCall, settled) - start);
  }
  for (const [name, original] of originals) context[name] = original;
  return times;
}

/** @param {import("./measure.js").Bench} bench */
export async function redraw(bench) {
  for (const route of ROUTES) {
    const { page, devtools } = await openPage(bench, route);
    const p95 = async () => quantile(await page.evaluate(moveSliders, { moves: 260, waitForFrames: true }), 0.95);
    const atTop = await p95();
    await page.locator("figure").last().scrollIntoViewIfNeeded();
    const atLastFigure = await p95();
    await page.evaluate(() => scrollTo(0, 0));
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    const [top, last, slow] = [atTop, atLastFigure, await p95()].map((ms) => `${(ms / FRAME_MS).toFixed(2)} (${ms.toFixed(1)} ms)`);
    console.log(`  #/${route}: 95th percentile ÷ 16 ms = ${top}; at the last figure ${last}; CPU 4 times slower ${slow}`);
    await page.close();
  }
}

/** @param {import("./measure.js").Bench} bench */
export async function memory(bench) {
  const { page, devtools } = await openPage(bench, "issuer");
  /** @param {number} moves */
  async function after(moves) {
    await page.evaluate(moveSliders, { moves, waitForFrames: false });
    await devtools.send("HeapProfiler.collectGarbage");
    const wasm = await page.evaluate(async () => (await wasm_bindgen({ module_or_path: "" })).memory.buffer.byteLength);
    const { nodes } = await devtools.send("Memory.getDOMCounters");
    return { "wasm memory": wasm, "JS heap": (await devtools.send("Runtime.getHeapUsage")).usedSize, "DOM nodes": nodes };
  }
  const [before, later] = [Object.entries(await after(1000)), Object.values(await after(10_000))];
  before.forEach(([name, size], index) => {
    console.log(`  ${name} after 10,000 more moves ÷ after the first 1,000: ${(later[index] / size).toFixed(2)} (${size} to ${later[index]})`);
  });
  await page.close();
}
