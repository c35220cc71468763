// What the benchmarks share.

/** @typedef {{ browser: import("@playwright/test").Browser, url: string }} Bench */

/**
 * @param {number[]} values
 * @param {number} share
 */
export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];

/**
 * A fresh tab at 1280 × 720, with a DevTools session for throttling and heap figures.
 * @param {Bench} bench
 */
export async function newTab({ browser }) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  return { page, devtools: await page.context().newCDPSession(page) };
}

/**
 * @param {Bench} bench
 * @param {string} route
 */
export async function openPage(bench, route) {
  const tab = await newTab(bench);
  await tab.page.goto(`${bench.url}#/${route}`);
  await tab.page.locator("body[aria-busy=false]").waitFor();
  return tab;
}
