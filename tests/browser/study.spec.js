// One drop, the grid, warnings and their repairs, and a study that is not lost.
import { readFileSync } from "node:fs";
import { syntheticNames } from "../../scripts/lib/synthetic-names.js";
import {
  box, button, cell, download, evidenceReference, expect, expectOutputs, figure, fragment, output, path, reference, SYNTHETIC, test, textFile, upload,
} from "./support.js";

const PANEL = [3, 2, 1].map((number) => path(`tests/data/panel/download_${number}.csv`));
const fault = (name) => path(`tests/data/faults/${name}`);
const RATES = fault("base_yield_riskfree.csv");
const warnings = (page, kind) => page.locator(kind ? `[data-warning=${kind}]` : "[data-warning]");
const expectCoefficient = (page, value) => expectOutputs(page, { "yields.cds": value }, 0, 5e-5);
const expectKept = (page) => expect(page.getByText("Your data are kept in this browser")).toBeVisible();
const expectSample = (page) => expect(page.getByText("This is a synthetic sample")).toBeVisible();

test("one drop gives every sovereign's row, by its code, with the result in view @firefox", async ({ page, open }) => {
  await open("evidence?sovereign=IT");
  await upload(page, ...PANEL);
  await expectOutputs(page, { "yields.cds": 0.689716407048 });
  await expect(cell(page, "Risk-free rate of Japan")).toContainText("JYSO5");
  for (const part of [page.locator(".headline"), figure(page, "spread")]) await expect(part).toBeInViewport();
  for (const { sovereign, ...expected } of reference("panel")) {
    await open(`evidence?sovereign=${sovereign}`);
    await expectOutputs(page, expected, 1e-8, 0);
  }
  await button(page, "Germany").click();
  await expect.poll(() => fragment(page)).toBe("#/evidence?sovereign=DE");
  await expect(warnings(page)).toHaveCount(0);
});

test("a cell is changed by searching as one types, and changed back", async ({ page, open }) => {
  await open("evidence?sovereign=DE");
  await upload(page, ...PANEL);
  await expectOutputs(page, { "yields.cds": -0.061087714503 });
  await cell(page, "Bond yield of Germany").click();
  await expect(page.getByLabel("Find a series")).toBeFocused();
  await page.keyboard.type("ITALY yield");
  await expect(page.locator(".matches button")).toHaveText([/GBTPGR5/]);
  await page.locator(".matches button").click();
  await expect(warnings(page, "borrowed")).toContainText("seems to be Italy's");
  await expect(cell(page, "Bond yield of Germany")).toBeFocused();
  await expect(page.locator(".headline")).toBeInViewport({ ratio: 1 });
  await button(page, "Stop using it").click();
  await expectOutputs(page, { "yields.cds": -0.061087714503 });
});

test("every series of a large workbook can be reached", async ({ page, open }) => {
  await open("evidence");
  await upload(page, fault("04_series_cannot_be_listed.xlsx"));
  await cell(page, "Bond yield of").first().click();
  const count = parseInt(await page.locator(".found .note").innerText());
  while (await button(page, "Show more").count()) await button(page, "Show more").click();
  await expect(page.locator(".matches button")).toHaveCount(count);
  await page.getByLabel("Find a series").fill("spot curve 5");
  await expect(page.locator(".matches button").first()).toContainText(/4\. spot curve: 5.*8 values/s);
});

test("an unknown file, equals and a typed name each take one answer", async ({ page, open }) => {
  await open("evidence");
  const rows = readFileSync(fault("base_cds.csv"), "utf8").trim().split(/\r?\n/).slice(1);
  await upload(page, textFile("mine.csv", ["date,one,two", ...rows.map((row, index) => `${row},${200 + (index % 7)}`)].join("\n")));
  await button(page, "CDS premium").click();
  await expect(page.getByRole("alert")).toContainText("2 series fit equally well");
  await button(page, "one").click();
  await expect(page.getByText("Still missing for Your data: a bond yield and a risk-free rate.")).toBeVisible();
  await upload(page, RATES);
  await expectCoefficient(page, 0.8226);
  await page.getByText("Files (2)").click();
  await page.getByLabel("Sovereign of mine.csv").fill("peru");
  await page.keyboard.press("Enter");
  await open("evidence?sovereign=PE");
  await expect(page.locator(".summary")).toContainText("For Peru, the yield moves 0.82");
  await expect(page.locator(".grid tbody tr")).toHaveCount(1);
});

for (const [file, kind, action, wrong, right] of [
  ["01a_weekly_dated_sunday.csv", "misdated", "Sample on Fridays", 0.5051, 0.8111],
  ["01d_day_month_swapped_iso.csv", "misdated", "Swap day and month", 0.0808, 0.8226],
  ["02_zero_on_holidays.csv", "zeros", "Drop the zeros", 0.0094, 0.8168],
]) {
  test(`${file}: a warning beside the result, a repair that survives a reload, and an undo`, async ({ page, open }) => {
    await open("evidence");
    await upload(page, fault(file), RATES);
    await expectCoefficient(page, wrong);
    await expect(warnings(page, kind)).toBeInViewport();
    await button(page, action).click();
    await expectCoefficient(page, right);
    await expectKept(page);
    await expect.poll(() => fragment(page)).toBe(action.includes("Fridays") ? "#/evidence?day=friday" : "#/evidence");
    await page.reload();
    await expectCoefficient(page, right);
    await expect(warnings(page)).toHaveCount(0);
    expect(String(await download(page, button(figure(page, "spread"), "CSV")))).toContain(action);
    await button(page, "Undo").click();
    await expectCoefficient(page, wrong);
    await warnings(page, kind).getByRole("button", { name: "Dismiss" }).click();
    await expect(warnings(page, kind)).toHaveCount(0);
    await button(page, "Warn again").click();
    await expect(warnings(page, kind)).toHaveCount(1);
  });
}

test("stored data stay off the front page, a lone figure, a lesson and the preview, until they are forgotten @firefox", async ({ page, open }) => {
  await open("evidence");
  await upload(page, ...PANEL);
  await expectOutputs(page, { "yields.n": 130 });
  await expectKept(page);
  await button(page, "Share").click();
  await expectSample(page.frameLocator("dialog iframe"));
  await page.keyboard.press("Escape");
  await open("");
  await expect(figure(page, "contract")).toBeVisible();
  await expect(page.locator("main")).not.toContainText("Portugal");
  for (const link of ["evidence?embed=1&figure=spread", "evidence?lesson=evidence&step=2"]) {
    await open(link);
    await expect(page.locator("main")).toContainText("synthetic");
    await expect(page.locator(".grid")).toHaveCount(0);
  }
  await open("evidence");
  await page.reload();
  await expectOutputs(page, { "yields.n": 130 });
  await button(page, "Forget my data").click();
  await expectSample(page);
  await expect.poll(() => page.evaluate(() => new Promise((done) => globalThis.cdsLabStore("load", new Uint8Array(), done)))).toBe("empty");
});

test("a saved study restores series, repairs and settings, and can be taken back", async ({ page, open }) => {
  await open("evidence?lags=7");
  await upload(page, fault("01a_weekly_dated_sunday.csv"), RATES);
  await expectCoefficient(page, 0.5051);
  await button(page, "Sample on Fridays").click();
  const buffer = await download(page, button(page, "Save study"));
  await button(page, "Forget my data").click();
  await open("evidence");
  await upload(page, SYNTHETIC);
  await expectOutputs(page, { "yields.n": 319 });
  await upload(page, { name: "cut.cdslab", mimeType: "text/plain", buffer: buffer.subarray(0, 900) });
  await expect(page.getByRole("alert")).toContainText("damaged or cut short");
  await upload(page, { name: "mine.cdslab", mimeType: "text/plain", buffer });
  await expectOutputs(page, { "yields.n": 79, "yields.lags": 7 });
  await expect(page.getByText("Repaired with “Sample on Fridays”")).toBeVisible();
  await button(page.locator(".data"), "Undo").click();
  await expect(cell(page, "Dealer EDF of Your data")).toContainText("edf");
});

for (const [state, script] of [
  ["blocks storage", () => Object.defineProperty(globalThis, "indexedDB", { get: () => { throw new DOMException("", "SecurityError"); } })],
  ["storage is full", () => (IDBObjectStore.prototype.put = () => { throw new DOMException("", "QuotaExceededError"); })],
]) {
  test(`the page carries on and says so: ${state}`, async ({ page, open }) => {
    await page.addInitScript(script);
    await open("evidence");
    await upload(page, SYNTHETIC);
    await expectOutputs(page, { "yields.n": 319 });
    await expect(page.locator(".source")).toContainText(state);
  });
}

for (const [how, clear] of [
  ["in the browser's settings", async (page) => {
    const session = await page.context().newCDPSession(page);
    await session.send("Storage.clearDataForOrigin", { origin: new URL(page.url()).origin, storageTypes: "indexeddb" });
  }],
  ["by a script", (page) => page.evaluate(() => new Promise((done, failed) => {
    Object.assign(indexedDB.deleteDatabase("cds-lab"), { onsuccess: () => done(), onblocked: () => failed(new Error("blocked")) });
  }))],
]) {
  test(`the next change is stored after the site's data are cleared ${how}`, async ({ page, open }) => {
    await open("evidence");
    await upload(page, fault("02_zero_on_holidays.csv"), RATES);
    await expectCoefficient(page, 0.0094);
    await expectKept(page);
    await clear(page);
    await button(page, "Drop the zeros").click();
    await expectCoefficient(page, 0.8168);
    await expectKept(page);
    await page.reload();
    await expectCoefficient(page, 0.8168);
  });
}

test("two tabs never mix their studies, and the second asks before it overwrites", async ({ page, open, context }) => {
  await open("evidence");
  const other = await context.newPage();
  await other.goto(page.url());
  await expectSample(other);
  await upload(page, SYNTHETIC);
  await expectKept(page);
  await upload(other, ...PANEL);
  await expectOutputs(other, { "yields.n": 130 });
  await expect(other.getByText("Another tab has stored a different study")).toBeVisible();
  await page.reload();
  await expectOutputs(page, { "yields.n": 319 });
  await button(other, "Keep this one instead").click();
  await expectKept(other);
  await page.reload();
  await expectOutputs(page, { "yields.n": 130 });
});

test("forty sovereigns arrive whole, after a drop and after a reload", async ({ page, open }) => {
  const days = readFileSync(SYNTHETIC, "utf8").trim().split(/\r?\n/).slice(1).map((row) => row.split(","));
  const names = syntheticNames(40);
  const rows = days.map(([date, cds, bond, riskfree]) => [date, ...names.map(() => `${cds},${bond}`), riskfree]);
  const header = ["date", ...names.map((name) => `${name} CDS 5Y,${name} yield 5Y`), "riskfree"];
  await open("evidence?sovereign=40");
  const figures = await page.locator("figure").count();
  for (const arrive of [() => upload(page, textFile("synthetic.csv", [header, ...rows].join("\n"))), () => page.reload()]) {
    await arrive();
    await expectOutputs(page, evidenceReference("yields."));
    await expect(page.locator(".grid tbody tr")).toHaveCount(40);
    await expect(page.locator(".sheet").first()).toContainText("Bnland");
    const svg = String(await download(page, button(figure(page, "coefficients"), "SVG")));
    expect(svg.match(/>\s*[AB][a-z]land\s*</g).length).toBeGreaterThan(10);
    await expect(page.locator("figure")).toHaveCount(figures);
    await expect(page.locator("figure", { hasText: "(synthetic)" })).toHaveCount(0);
    await expectKept(page);
  }
});

test("a time chart zooms to a dragged range, and no estimate moves", async ({ page, open }) => {
  await open("evidence");
  const [card, weeks] = [figure(page, "spread"), await output(page, "yields.n").innerText()];
  const { x, y, width } = await card.locator("canvas").boundingBox();
  await page.mouse.move(x + 0.6 * width, y + 80);
  await page.mouse.down();
  await page.mouse.move(x + 0.45 * width, y + 90, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => fragment(page)).toMatch(/zoom_from=2011-.*zoom_to=2012-/);
  expect(String(await download(page, button(card, "CSV"))).split("\n").length).toBeLessThan(70);
  await expect(output(page, "yields.n")).toHaveText(weeks);
  await button(card, "Zoom out").click();
  await expect(box(page, "zoom_to")).toHaveValue("");
});

test("the user's estimates stand beside the paper's, and the panel downloads with its scripts", async ({ page, open }) => {
  await open("evidence");
  await expect(figure(page, "drivers").locator(".legend")).toHaveText("The paper, 2010 to 2014");
  await upload(page, textFile("germany.csv", readFileSync(SYNTHETIC, "utf8")));
  await expect(figure(page, "drivers").locator(".legend")).toContainText("Your data");
  await button(figure(page, "drivers"), "Data table").click();
  await expect(figure(page, "drivers").getByRole("row").last()).toContainText(/Your data\s*Germany/);
  expect(String(await download(page, button(page, "Weekly panel")))).toMatch(/^id,sovereign,week,.*\r\n1,Germany,/);
  expect(String(await download(page, button(page, "R")))).toContain("sandwich::NeweyWest");
});
