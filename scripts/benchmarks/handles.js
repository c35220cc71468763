// What dragging a point or a guide costs.
import { openPage, quantile } from "./measure.js";

const FRAME_MS = 16;
const ROUTES = ["", "quote", "issuer", "issuer?equity_cost=0.5&margin=0.1", "market", "haven", "cva"];

/** Runs in the page. Times each move of the pointer until its effects, which draw the charts, have run. */
function timeMoves() {
  /** @type {number[]} */
  const times = [];
  let start = 0;
  addEventListener("pointermove", () => (start = performance.now()), true);
  addEventListener("pointermove", async ({ buttons }) => {
    for (let turn = 0; turn < 50; turn++) await Promise.resolve();
    if (buttons) times.push(performance.now() - start);
  });
  return times;
}

/** @param {import("./measure.js").Bench} bench */
export async function drag(bench) {
  for (const route of ROUTES) {
    const { page } = await openPage(bench, route);
    const times = await page.evaluateHandle(timeMoves);
    for (const card of await page.locator("figure").all()) {
      await card.scrollIntoViewIfNeeded();
      await page.waitForTimeout(100);
      const handle = card.locator("[data-handle]").first();
      const box = (await handle.count()) ? await handle.boundingBox() : null;
      if (!box) continue;
      const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
      await page.mouse.move(x, y);
      await page.mouse.down();
      for (const right of [-60, 120, 0]) await page.mouse.move(x + right, y - Math.abs(right) / 4, { steps: 16 });
      await page.mouse.up();
    }
    const all = await times.jsonValue();
    const slow = quantile(all, 0.95);
    console.log(`  #/${route}: 95th percentile of ${all.length} moves ÷ 16 ms = ${(slow / FRAME_MS).toFixed(2)} (${slow.toFixed(1)} ms)`);
    await page.close();
  }
}
