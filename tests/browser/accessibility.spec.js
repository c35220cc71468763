// WCAG 2.2 AA by axe-core, on every page and in the states that a page does not open in.
import axe from "axe-core";
import { button, cell, enter, expect, MODEL_PAGES, path, test, textFile, upload } from "./support.js";

async function expectAccessible(page, state) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ iframes: false, rules: { "target-size": { enabled: true } } }));
  expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`)), state).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), `${state} overflows`).toBeLessThanOrEqual(0);
}

const openDetails = (page) => page.locator("details").evaluateAll((all) => all.forEach((one) => (one.open = true)));

for (const colorScheme of ["light", "dark"]) {
  for (const width of [360, 1280]) {
    test.describe(`${colorScheme}, ${width} px`, () => {
      test.use({ colorScheme, viewport: { width, height: 720 }, reducedMotion: "reduce" });

      test("every page", async ({ page, open }) => {
        for (const link of ["", "claims", "problems", "lessons", ...MODEL_PAGES, "haven?embed=1", "cva?embed=1&figure=loop&controls=vol"]) {
          await open(link);
          await openDetails(page);
          await expectAccessible(page, link);
        }
      });

      test("notices, lessons, tables, uploads and the dialog", async ({ page, open }) => {
        await open("cva?lesson=loop&step=1&pin=1&exposure=profile&rate=x");
        await expectAccessible(page, "a lesson's stage");
        await button(page, "Show the whole page").click();
        if (width < 768) await button(page, "Parameters").click();
        await enter(page, "vol", "-1");
        await page.locator(".control").getByRole("alert").waitFor();
        await page.locator("canvas").first().press("End");
        await expectAccessible(page, "a lesson with errors");
        await button(page, "Share").click();
        await expect(page.getByRole("dialog")).toBeVisible();
        await expectAccessible(page, "the dialog");
        await page.keyboard.press("Escape");

        await open("quote?currency=USD");
        if (width < 768) await button(page, "Parameters").click();
        await enter(page, "par", "1Y 0,45");
        await enter(page, "recovery", "40");
        await button(page, "Use 0.4").waitFor();
        await expectAccessible(page, "a table as read, and offers");

        for (const link of ["haven?lesson=riskless&step=1", "issuer?lesson=undercharge&step=3&pin=1&book=80", "haven?full=regimes"]) {
          await open(link);
          await expectAccessible(page, link);
        }

        await open("evidence");
        await button(page, "Data table").first().click();
        await upload(page, path("tests/data/layouts/riskfree_date_value_pairs.xlsx"));
        await upload(page, path("tests/data/faults/02_zero_on_holidays.csv"));
        await page.locator("[data-warning]").first().waitFor();
        await expectAccessible(page, "the grid and a warning");
        await cell(page, "Bond yield").click();
        await upload(page, textFile("short.csv", "date,x\n01/02/2020,1\n03/04/2020,2\n"));
        await page.getByRole("button", { name: "Day first" }).waitFor();
        await openDetails(page);
        await expectAccessible(page, "uploads");
      });
    });
  }
}

test("the keyboard alone can open and leave the Share dialog", async ({ page, open }) => {
  await open("haven");
  while (!(await button(page, "Share").evaluate((share) => share === document.activeElement))) await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(button(page, "Close")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(button(page, "Share")).toBeFocused();
});

test("every chart has a summary and a data table, and every page its equations and credit", async ({ page, open }) => {
  for (const route of MODEL_PAGES) {
    await open(route);
    await expect(page.locator(`.background:has(math):has(dl)`)).toContainText(/Pavlov|Klingler/);
    for (const fold of await page.locator(".fold summary").all()) await fold.click();
    for (const card of await page.locator("figure").all()) {
      await expect(card.locator(".caption")).toHaveText(/\w.*\.$/);
      await button(card, "Data table").press("Enter");
      await expect(card.getByRole("row").nth(1)).toBeVisible();
    }
  }
});
