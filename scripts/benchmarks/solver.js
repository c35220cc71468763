// The shipped solver against two peers that solve eq. 6, and its cost with frictions and as the points multiply.
import { execFileSync } from "node:child_process";
import { openPage, quantile } from "./measure.js";
import { makePeer } from "./peer.js";

const BOOKS = 200;
/** What we promise of the ask, the new-issue premium and the bid. */
const TOLERANCES = [1e-8, 1e-6, 1e-8];

/**
 * Runs in the page. Each round times every job once, so that a change in the machine's load falls on all alike.
 * @param {{ peer: () => Float64Array, books: number }} work
 */
function timeInTurns({ peer, books }) {
  const jobs = {
    peer,
    ours: () => wasm_bindgen.benchmark_quotes(books),
    frictions: () => wasm_bindgen.benchmark_quotes(books, true),
    tenfold: () => wasm_bindgen.benchmark_quotes(10 * books),
  };
  /** @param {() => unknown} job */
  function time(job) {
    // The page's clock ticks only every 0.1 ms.
    const start = performance.now();
    let runs = 0;
    for (; performance.now() - start < 20; runs++) job();
    return (performance.now() - start) / runs;
  }
  const round = () => Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, time(job)]));
  // The first twenty rounds give the browser time to optimise both languages.
  return Array.from({ length: 61 }, round).slice(20);
}

/**
 * @param {number[]} values
 * @param {number[]} expected
 */
const gaps = (values, expected) => expected.map((premium, index) => Math.abs(values[index] / premium - 1));

/** @param {import("./measure.js").Bench} bench */
export async function solver(bench) {
  /** @type {{ milliseconds: number, premiums: number[] }} */
  const baseline = JSON.parse(execFileSync("python3", ["scripts/benchmarks/baseline.py"]).toString());
  const { page } = await openPage(bench, "issuer");
  /** @type {import("@playwright/test").JSHandle<() => Float64Array>} */
  const peer = await page.evaluateHandle(makePeer, BOOKS);
  const rounds = await page.evaluate(timeInTurns, { peer, books: BOOKS });
  const [exact, paper] = await page.evaluate(
    (books) => [false, true].map((paper) => [...wasm_bindgen.benchmark_quotes(books, false, paper)]),
    BOOKS,
  );
  const misses = gaps(await peer.evaluate((solve) => [...solve()]), paper);
  await page.close();
  if (!misses.every((miss, index) => miss <= TOLERANCES[index % 3])) {
    throw new Error(`the JavaScript peer is up to ${Math.max(...misses)} from our premiums for eq. 6`);
  }

  const milliseconds = (/** @type {string} */ job) => quantile(rounds.map((round) => round[job]), 0.5);
  const overOurs = (/** @type {string} */ job) => quantile(rounds.map((round) => round[job] / round.ours), 0.5).toFixed(2);
  console.log(`  3 × ${BOOKS} books: ${overOurs("peer")} times the speed of plain JavaScript (target 1.5)`);
  console.log(`    exact method in wasm ${milliseconds("ours").toFixed(3)} ms; eq. 6 in JavaScript ${milliseconds("peer").toFixed(3)} ms`);
  console.log(`    the script is within ${Math.max(...misses).toExponential(0)} of our premiums for eq. 6`);
  console.log(`  with both frictions: ${overOurs("frictions")} times the time (target 3)`);
  console.log(`  10 times the books: ${overOurs("tenfold")} times the time`);
  console.log(`  ${(baseline.milliseconds / milliseconds("ours")).toFixed(0)} times the speed of NumPy/SciPy (target 100)`);
  console.log(`    eq. 6 there takes ${baseline.milliseconds.toFixed(0)} ms`);
  console.log(`    eq. 6 is at most ${(100 * Math.max(...gaps(baseline.premiums, exact))).toFixed(1)}% from the exact premiums`);
}
