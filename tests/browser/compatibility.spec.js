// Old browsers, phones' keyboards, and what a crawler reads.
import { readdirSync, readFileSync } from "node:fs";
import { Linter } from "eslint";
import { OLDEST_BROWSERS } from "../../scripts/lib/bundle.js";
import { button, expect, MODEL_PAGES, path, SYNTHETIC, test, upload } from "./support.js";

const AGEING = {
  ":has()": "const { supports } = CSS; CSS.supports = (...query) => !/:has/.test(query) && supports(...query)",
  "color-mix()": "const { supports } = CSS; CSS.supports = (...query) => !/color-mix/.test(query) && supports(...query)",
  "ranges in media queries": "matchMedia = () => ({ matches: false })",
  MathML: "delete window.MathMLElement",
  "WebAssembly's reference types": "WebAssembly.validate = () => false",
  "anything recent": "for (const name of ['CSS', 'WebAssembly', 'fetch', 'ResizeObserver']) delete window[name]",
};

for (const [feature, script] of Object.entries(AGEING)) {
  test(`a browser without ${feature} is told that it is too old`, async ({ page, site }) => {
    await page.addInitScript(script);
    for (const file of ["index.html", "cds-lab.html"]) {
      await page.goto(`${site}${file}#/issuer?book=30`);
      await expect(page.getByRole("heading")).toHaveText("This browser is too old for CDS Lab");
      await expect(page.getByRole("alert")).not.toContainText("connection");
      await expect(page.getByLabel("The link to your scenario")).toHaveValue(page.url());
    }
  });
}

test("a browser that cannot compile the module is not sent to its connection", async ({ page, site }) => {
  await page.addInitScript("WebAssembly.instantiate = WebAssembly.instantiateStreaming = () => Promise.reject(new WebAssembly.CompileError('opcode'))");
  await page.goto(site);
  await expect(page.getByRole("alert")).toContainText("may be too old");
  await expect(page.getByRole("alert")).not.toContainText("connection");
});

test("the script that says so is ES5 as shipped, and names the versions of the build and the manual", () => {
  const guard = readFileSync(path(`dist/${readdirSync(path("dist")).find((name) => name.startsWith("guard"))}`), "utf8");
  expect(new Linter().verify(guard, { languageOptions: { ecmaVersion: 5, sourceType: "script" } })).toEqual([]);
  const [stated] = /Chrome or Edge [\d.]+, Firefox [\d.]+ or Safari [\d.]+/.exec(guard);
  expect(stated.match(/[\d.]+/g)).toEqual([...new Set(OLDEST_BROWSERS.map((name) => name.replace(/^[a-z]+/, "")))]);
  expect(readFileSync(path("docs/embedding.md"), "utf8")).toContain(stated);
});

for (const [device, width] of [["a phone", 360], ["a phone on its side", 932]]) {
  test.describe(`on ${device}`, () => {
    test.use({ viewport: { width, height: 640 }, hasTouch: true, isMobile: true });
    for (const route of ["", ...MODEL_PAGES]) {
      test(`no box or menu of #/${route} has text under 16 px, at which an iPhone would zoom in`, async ({ page, open }) => {
        await open(route);
        if (route === "evidence") {
          await upload(page, SYNTHETIC);
          await page.locator(".files").waitFor();
        }
        if (route) await button(page, "Share").click();
        const sizes = await page.locator("input, select, textarea").evaluateAll((all) => all.map((one) => parseFloat(getComputedStyle(one).fontSize)));
        expect(sizes.length).toBeGreaterThan(0);
        expect(Math.min(...sizes)).toBeGreaterThanOrEqual(16);
      });
    }
  });
}

test("both pages carry Open Graph tags that need no script", () => {
  for (const file of ["index.html", "cds-lab.html"]) {
    const start = readFileSync(path(`dist/${file}`), "utf8").slice(0, 4000);
    for (const name of ["type", "site_name", "title", "description"]) expect(start).toMatch(new RegExp(`<meta property="og:${name}" content="[^"]+"`));
  }
});
