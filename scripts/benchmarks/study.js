// Forty sovereigns with twenty years of daily data: settings, stalls, and how the cost grows.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { syntheticNames } from "../lib/synthetic-names.js";
import { openPage, quantile } from "./measure.js";

const LIMIT_MS = 100;
const SOVEREIGNS = 40;

/**
 * One synthetic file, with a premium and a yield for each sovereign and the four series that they share.
 * @param {number} years
 */
function panel(years) {
  const names = syntheticNames(SOVEREIGNS);
  const rows = [`date,${names.map((name) => `${name} CDS 5Y,${name} yield 5Y`)},riskfree,convenience,swaption,edf`];
  const levels = [...names.flatMap(() => [120, 3]), 2, 20, 600, 1];
  const walks = levels.map(() => 0);
  let seed = 1;
  const shock = () => (seed = (seed * 16807) % 2147483647) / 2147483647 - 0.5;
  for (let day = 0; day < 365.25 * years; day++) {
    const date = new Date(Date.UTC(2004, 0, 1 + day));
    const value = (/** @type {number} */ level, /** @type {number} */ n) => (level * Math.exp((walks[n] = 0.99 * walks[n] + 0.05 * shock()))).toFixed(4);
    if (date.getUTCDay() % 6 !== 0) rows.push(`${date.toISOString().slice(0, 10)},${levels.map(value)}`);
  }
  return rows.join("\n");
}

/** Runs in the page. `lap()` gives the longest that a timer has been held up since the last call, and the time passed. */
function watchStalls() {
  let [start, last, longest] = [performance.now(), performance.now(), 0];
  setInterval(() => {
    const now = performance.now();
    [longest, last] = [Math.max(longest, now - last), now];
  }, 4);
  Object.assign(globalThis, {
    lap() {
      const result = { stall: longest, time: performance.now() - start };
      [start, last, longest] = [performance.now(), performance.now(), 0];
      return result;
    },
  });
}

/**
 * Runs in the page. Times a setting from its event to the end of its effects.
 * @param {string[]} setting
 */
async function change([key, value]) {
  const box = /** @type {HTMLInputElement} */ (document.querySelector(`[name=${key}]:not(output)`));
  box.value = value;
  const start = performance.now();
  box.dispatchEvent(new Event(box.tagName === "SELECT" ? "change" : "input"));
  for (let turn = 0; turn < 50; turn++) await Promise.resolve();
  return performance.now() - start;
}

/**
 * @param {import("./measure.js").Bench} bench
 * @param {string} file
 */
async function run(bench, file) {
  const { page } = await openPage(bench, "evidence");
  /** @returns {Promise<{ stall: number, time: number }>} */
  const lap = () => page.evaluate("lap()");
  // Playwright's own waits read the whole page, which would be a stall of their own.
  const kept = () => page.waitForFunction(() => /are kept/.test(document.querySelector(".source")?.textContent ?? ""), null, { polling: 20 });
  await page.addInitScript(watchStalls);
  await page.evaluate(watchStalls);
  await page.evaluate(() => addEventListener("change", Reflect.get(globalThis, "lap"), { capture: true, once: true }));
  await page.locator("input[type=file]").setInputFiles(file);
  await kept();
  const imported = await lap();
  const memory = await page.evaluate(async () => (await wasm_bindgen({ module_or_path: "" })).memory.buffer.byteLength);

  const times = [];
  for (const setting of [["lags", "9"], ["day", "friday"], ["from", "2004-06-01"], ["sovereign", "30"], ["brackets", "t"]]) {
    times.push(await page.evaluate(change, setting));
    await page.waitForTimeout(800);
  }
  await lap();
  const save = () => [...document.querySelectorAll("button")].find((button) => button.textContent === "Save study")?.click();
  await Promise.all([page.waitForEvent("download"), page.evaluate(save)]);
  const saved = await lap();

  // From the lessons, so that the module's own start is not counted.
  await page.goto(`${bench.url}#/lessons`);
  await page.reload();
  await page.locator(".lessons").waitFor();
  await page.evaluate("lap(); location.hash = '#/evidence'");
  await kept();
  const restored = await lap();
  await page.close();
  return { setting: Math.max(...times), import: imported.stall, save: saved.stall, restore: restored.stall, time: imported.time, memory };
}

/** @param {import("./measure.js").Bench} bench */
export async function study(bench) {
  const folder = mkdtempSync(join(tmpdir(), "cds-lab-"));
  const medians = [];
  for (const years of [2, 20]) {
    const file = join(folder, "synthetic.csv");
    writeFileSync(file, panel(years));
    const runs = [await run(bench, file), await run(bench, file), await run(bench, file)];
    const median = (/** @type {keyof typeof runs[0]} */ key) => quantile(runs.map((one) => one[key]), 0.5);
    const [setting, ...stalls] = /** @type {const} */ (["setting", "import", "save", "restore"]).map(
      (key) => `${key} ${(median(key) / LIMIT_MS).toFixed(2)}`,
    );
    console.log(`  ${years} years, ÷ ${LIMIT_MS} ms: slowest ${setting}; longest stall on ${stalls.join(", ")}`);
    console.log(`    the import takes ${median("time").toFixed(0)} ms and leaves the page with ${(median("memory") / 1e6).toFixed(0)} MB`);
    medians.push({ time: median("time"), memory: median("memory"), setting: median("setting") });
  }
  const [small, large] = medians;
  const growth = /** @type {const} */ (["time", "memory", "setting"]).map((key) => `${key} ${(large[key] / small[key]).toFixed(1)}`);
  console.log(`  20 years ÷ 2: import ${growth.join(", ")}`);
  rmSync(folder, { recursive: true });
}
