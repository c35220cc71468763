// What a visit downloads, and that the page then needs no network.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { button, download, expect, figure, MODEL_PAGES, path, test } from "./support.js";

// A tripwire for a heavy dependency, not a target.
const MOST_BYTES = 700_000;

test(`every page together is within ${MOST_BYTES / 1000} kB gzipped, without the worker`, async ({ page, open, site }) => {
  const files = new Set();
  page.on("request", (request) => files.add(request.url().replace(site, "").split("#")[0]));
  for (const route of ["", ...MODEL_PAGES, "claims", "problems", "lessons"]) await open(route);
  await page.waitForLoadState("networkidle");
  expect([...files].filter((file) => /worker/.test(file))).toEqual([]);
  expect([...files].reduce((sum, file) => sum + gzipSync(readFileSync(path(`dist/${file}`))).length, 0)).toBeLessThanOrEqual(MOST_BYTES);
});

test("the masthead shows while the module loads, and stays where it was", async ({ page, site }) => {
  const held = new Promise((hold) => page.route("**/*.wasm", hold));
  await page.goto(`${site}#/issuer`, { waitUntil: "domcontentloaded" });
  const brand = page.locator(".brand:visible");
  const before = await brand.boundingBox();
  await (await held).continue();
  await expect(page.getByText("Loading CDS Lab")).toBeHidden();
  expect(await brand.boundingBox()).toEqual(before);
});

test("once one page is open, other pages and downloads need no network", async ({ page, open, context }) => {
  await open("haven");
  await context.setOffline(true);
  await page.locator("nav a[href^='#/issuer']").click();
  expect(String(await download(page, button(figure(page, "ask"), "CSV")))).toContain(",");
});

for (const route of MODEL_PAGES) {
  test(`#/${route} answers every slider and makes every download`, async ({ page, open }) => {
    await open(route);
    await page.locator("input[type=range]").evaluateAll((sliders) => {
      for (const slider of sliders) {
        slider.stepUp(3);
        slider.dispatchEvent(new Event("input", { bubbles: true }));
      }
    });
    // Browsers hold back a page that starts many downloads.
    await page.evaluate(() => {
      globalThis.made = 0;
      HTMLAnchorElement.prototype.click = () => globalThis.made++;
    });
    const buttons = await page.locator(".downloads button").all();
    for (const one of buttons) await one.dispatchEvent("click");
    await expect.poll(() => page.evaluate(() => globalThis.made)).toBe(buttons.length);
  });
}
