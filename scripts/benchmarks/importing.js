// How the importer's time and memory grow with a file, and how long the page itself is held up.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openPage, quantile } from "./measure.js";

/**
 * A synthetic file of about `megabytes`, with a row for every hour.
 * @param {number} megabytes
 */
function hourlyFile(megabytes) {
  const rows = ["date,cds,yield,riskfree,edf"];
  for (let hour = 0; hour < (megabytes * 1e6) / 47; hour++) {
    const wave = (/** @type {number} */ period) => (3 + Math.sin(hour / period)).toFixed(4);
    rows.push(`${new Date(Date.UTC(1900, 0, 1, hour)).toISOString().slice(0, 16)},4${wave(97)},${wave(211)},${wave(353)},${wave(59)}`);
  }
  return { text: rows.join("\n"), rows: rows.length - 1 };
}

/** Runs in the page. Resolves once a chosen file has replaced the sample. */
function watchImport() {
  let [start, lastTick, longestStall] = [0, 0, 0];
  addEventListener("change", () => (start = lastTick = performance.now()), true);
  /** @type {Promise<{ time: number, stall: number }>} */
  const finished = new Promise((done) => {
    const timer = setInterval(() => {
      const now = performance.now();
      if (start) [longestStall, lastTick] = [Math.max(longestStall, now - lastTick), now];
      if (!document.querySelector(".upload")) return;
      clearInterval(timer);
      done({ time: now - start, stall: longestStall });
    }, 4);
  });
  return { finished };
}

/** @param {import("./measure.js").Bench} bench */
export async function importing(bench) {
  const folder = mkdtempSync(join(tmpdir(), "cds-lab-"));
  const results = [];
  for (const megabytes of [1, 10, 50]) {
    const [file, { text, rows }] = [join(folder, "synthetic.csv"), hourlyFile(megabytes)];
    /** @type {{ time: number, stall: number, memory: number }[]} */
    const runs = [];
    writeFileSync(file, text);
    for (let run = 0; run < 3; run++) {
      const { page } = await openPage(bench, "evidence");
      // The page lets go of a large file's worker at once, before its memory could be read.
      await page.evaluate(() => (Worker.prototype.terminate = () => {}));
      const watch = await page.evaluateHandle(watchImport);
      await page.locator("input[type=file]").setInputFiles(file);
      const timing = await watch.evaluate(({ finished }) => finished);
      const memory = await page.workers()[0].evaluate(async () => (await wasm_bindgen({ module_or_path: "" })).memory.buffer.byteLength);
      runs.push({ ...timing, memory });
      await page.close();
    }
    const [time, stall, memory] = /** @type {const} */ (["time", "stall", "memory"]).map((key) => quantile(runs.map((run) => run[key]), 0.5));
    console.log(`  ${megabytes} MB, ${rows} rows: ${time.toFixed(0)} ms, ${(memory / 1e6).toFixed(0)} MB in the worker, longest stall of the page ${stall.toFixed(0)} ms`);
    results.push({ time, memory });
  }
  const [small, large] = results;
  console.log(`  10 MB ÷ 1 MB: time ${(large.time / small.time).toFixed(1)}, memory ${(large.memory / small.memory).toFixed(1)}`);
  rmSync(folder, { recursive: true });
}
