// Safari's engine, as WebKitGTK has it.
import { pathToFileURL } from "node:url";
import { evidenceReference, expect, expectOutputs, MODEL_PAGES, path, reference, SYNTHETIC, test as base } from "./support.js";
import { holding, TYPED } from "./typed.js";
import { withWebKit } from "./webkit.js";

const test = base.extend({ webkit: ({ browserName: _ }, use) => withWebKit(use) });

/** As much of a Playwright page as expectOutputs uses. */
const asPage = (webkit) => ({
  locator: (selector) => ({ evaluateAll: (code) => webkit.evaluate(`(selector) => (${code})([...document.querySelectorAll(selector)])`, selector) }),
});

for (const place of ["the site", "the single file from disk"]) {
  test(`in WebKit, ${place} computes and imports @full`, async ({ webkit, site }) => {
    const address = place === "the site" ? site : pathToFileURL(path("dist/cds-lab.html"));
    await webkit.goto(`${address}#/issuer?book=30`);
    await expectOutputs(asPage(webkit), { ask: 0.023403076437 });
    await webkit.goto(`${address}#/evidence`);
    await webkit.type("input[type=file]", SYNTHETIC);
    await expect.poll(() => webkit.evaluate(() => document.querySelector(".upload, [role=alert]")?.textContent)).toContain("synthetic_sovereign.csv");
    expect(await webkit.evaluate(() => document.querySelector("[role=alert]")?.textContent ?? "")).toBe("");
    await expectOutputs(asPage(webkit), evidenceReference());
  });
}

const textOf = (webkit, selector) => () => webkit.evaluate((selector) => document.querySelector(selector)?.textContent ?? "", selector);
const fragmentOf = (webkit) => () => webkit.evaluate(() => location.hash);

for (const place of ["the site", "the single file from disk"]) {
  test(`in WebKit, ${place} draws every page, and takes a drag, a lesson and a problem @full`, async ({ webkit, site }) => {
    const address = place === "the site" ? site : pathToFileURL(path("dist/cds-lab.html"));
    const isDrawn = () => {
      const canvas = document.querySelector("canvas");
      return !!canvas?.width && canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
    };
    await webkit.goto(`${address}#/`);
    for (const route of MODEL_PAGES) {
      await webkit.click(`nav a[href="#/${route}"]`);
      await webkit.waitFor(`nav [aria-current][href="#/${route}"]`);
      await expect.poll(() => webkit.evaluate(isDrawn)).toBe(true);
    }
    for (const [route, names] of [["quote", ["upfront", "cs01", "adjusted_chance"]], ["market", ["premium", "delivered"]]]) {
      await webkit.goto(`${address}#/${route}`);
      await expectOutputs(asPage(webkit), Object.fromEntries(names.map((name) => [name, reference(route)[0][name]])));
    }

    await webkit.goto(`${address}#/issuer?capital=0`);
    await webkit.drag("[data-figure=ask] [data-handle=book]", 450);
    await expectOutputs(asPage(webkit), { ask: 0.0191131524607 });
    await expect.poll(fragmentOf(webkit)).toBe("#/issuer?book=100&capital=0");
    await webkit.click("[data-figure=ask] .enlarge");
    await webkit.click(".full .exit");
    await webkit.waitFor(".headline");

    await webkit.goto(`${address}#/issuer?lesson=undercharge&step=1`);
    await webkit.click(".lesson .choices button:last-child");
    await expect.poll(textOf(webkit, ".answer")).toContain("Right.");
    await webkit.goto(`${address}#/problems?student=synthetic-1`);
    await webkit.waitFor("[data-problem]");
    expect(await textOf(webkit, "[role=alert]")()).toBe("");
  });
}

test("in WebKit, a repaired study survives a reload @full", async ({ webkit, site }) => {
  await webkit.goto(`${site}#/evidence`);
  await webkit.type("input[type=file]", ["02_zero_on_holidays", "base_yield_riskfree"].map((name) => path(`tests/data/faults/${name}.csv`)).join("\n"));
  await expectOutputs(asPage(webkit), { "yields.cds": 0.0094 }, 0, 5e-5);
  await webkit.click("[data-warning=zeros] button");
  await expectOutputs(asPage(webkit), { "yields.cds": 0.8168 }, 0, 5e-5);
  await expect.poll(textOf(webkit, ".source")).toContain("are kept");
  await webkit.reload();
  await expectOutputs(asPage(webkit), { "yields.cds": 0.8168 }, 0, 5e-5);
});

test("in WebKit, keys and a pasted table are read as they are elsewhere @full", async ({ webkit, site }) => {
  const [selectAll, copy, paste] = ["a", "c", "v"].map((key) => ["\uE009", key]);
  const [up, enter] = ["\uE013", "\uE007"];
  async function typeOver(link, selector, text) {
    await webkit.goto(`${site}#/${link}`);
    await webkit.reload();
    await webkit.click(selector);
    await webkit.press(selectAll);
    await webkit.type(selector, text);
  }
  for (const [link, key, text, value] of [...TYPED, ["quote?", "spread", `1%${up}`, "101"]]) {
    await typeOver(link, `input[name=${key}]`, text);
    await expect.poll(fragmentOf(webkit)).toMatch(holding(key, value));
  }
  await typeOver("quote?recovery=0.3", "input[name=recovery]", "0,25x");
  await expect.poll(textOf(webkit, ".control [role=alert]")).toContain("still 0.3");
  await expect.poll(fragmentOf(webkit)).toBe("#/quote?recovery=0.3");

  await typeOver("quote?given=curve", "textarea[name=tenors]", `2Y 0,5%${enter}7Y 1,2%`);
  await webkit.press(selectAll, copy);
  await webkit.goto(`${site}#/cva?spreads=tenor`);
  await webkit.waitFor("[name=vol]");
  await webkit.click(".points input");
  await webkit.press(paste);
  await expect.poll(fragmentOf(webkit)).toMatch(holding("tenors", "2:50,7:120"));
});
