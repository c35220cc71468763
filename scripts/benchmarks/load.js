// The first view: bytes over the wire, and time to the masthead and the first chart on a slow connection.
import { newTab, quantile } from "./measure.js";

// Chrome DevTools' presets: latency in milliseconds, throughput in bytes a second.
const NETWORKS = { "fast 4G": [165, 1_012_500], "slow 4G": [562.5, 180_000] };
const ROUTES = ["", "quote", "issuer", "market", "haven", "cva", "evidence"];
const RUNS = 3;

/** Runs in the page before its own scripts. */
function markFirstChart() {
  const { stroke } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.stroke = () => {
    CanvasRenderingContext2D.prototype.stroke = stroke;
    requestAnimationFrame(() => performance.mark("first chart"));
  };
}

/**
 * @param {import("./measure.js").Bench} bench
 * @param {string} route
 * @param {number[]} network
 */
async function visit(bench, route, [latency, downloadThroughput]) {
  const { page, devtools } = await newTab(bench);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", { offline: false, latency, downloadThroughput, uploadThroughput: -1 });
  let bytes = 0;
  devtools.on("Network.loadingFinished", (event) => (bytes += event.encodedDataLength));
  await page.addInitScript(markFirstChart);
  await page.goto(`${bench.url}#/${route}`);
  await page.locator("main h1").waitFor();
  await page.waitForLoadState("networkidle");
  const [masthead, chart] = await page.evaluate(() => ["first-contentful-paint", "first chart"].map((name) => performance.getEntriesByName(name)[0]?.startTime));
  await page.close();
  return { bytes, masthead, chart };
}

/** @param {import("./measure.js").Bench} bench */
export async function load(bench) {
  for (const [name, network] of Object.entries(NETWORKS)) {
    for (const route of name === "fast 4G" ? ROUTES : ["issuer"]) {
      const runs = [];
      for (let run = 0; run < RUNS; run++) runs.push(await visit(bench, route, network));
      const [masthead, chart] = [runs.map((run) => run.masthead), runs.map((run) => run.chart)].map((times) => quantile(times, 0.5));
      const floor = 2 * network[0] + (1000 * runs[0].bytes) / network[1];
      console.log(`  ${name}, #/${route}: ${(runs[0].bytes / 1000).toFixed(1)} kB, masthead after ${masthead.toFixed(0)} ms, first chart after ${chart.toFixed(0)} ms, ${(chart / floor).toFixed(2)} times two round trips and the transfer`);
    }
  }
}
