// Guesses beside the estimate, questions that are put once, and a panel of thirty.
import { readFileSync } from "node:fs";
import { syntheticNames } from "../../scripts/lib/synthetic-names.js";
import { button, cell, download, expect, expectOutputs, figure, output, path, test, textFile, upload } from "./support.js";

const guess = (name) => path(`tests/data/guesses/${name}`);
const [CDS, YIELD, OIS] = ["base_italy_cds.csv", "base_italy_yield.csv", "base_eur_ois.csv"].map(guess);
const lines = (file) => readFileSync(file, "utf8").trim().split(/\r?\n/).slice(1).map((line) => line.split(","));
const expectCoefficient = (page, value) => expectOutputs(page, { "yields.cds": value }, 0, 5e-5);
const visibleWarnings = (page) => page.locator("[data-warning]:visible");

/** A column for each header, made from a sound file's values. */
const table = (name, file, columns) =>
  textFile(name, [
    ["date", ...Object.keys(columns)],
    ...lines(file).map(([date, value], row) => [date, ...Object.values(columns).map((change) => change(Number(value), row))]),
  ].join("\n"));

test.beforeEach(({ open }) => open("evidence"));

test("a guess stands beside the estimate and in its exports until one click confirms it", async ({ page }) => {
  await upload(page, table("mine.csv", CDS, { "Italy CDS 5Y": (value) => value / 100 }));
  await upload(page, YIELD, OIS);
  await expectCoefficient(page, 0.8134);
  const warning = page.locator("[data-warning=guessed]");
  await expect(warning).toContainText("its values look like percent");
  await expect(warning).toBeInViewport();
  expect(String(await download(page, button(page.locator(".sheet").first(), "CSV")))).toContain("rests on a guess");
  await button(warning, "It is in decimals").click();
  await expectCoefficient(page, 0.008134);
  await button(page, "Undo").click();
  await button(warning, "Confirm").click();
  await expect(page.getByText("Your data are kept in this browser")).toBeVisible();
  await page.reload();
  await expectCoefficient(page, 0.8134);
  await expect(page.getByText("Confirmed: The CDS premium of Italy")).toBeVisible();
  await expect(page.locator("[data-warning]")).toHaveCount(0);
});

test("a premium beside another's yield has no estimate until its owner is typed @firefox", async ({ page }) => {
  await upload(page, guess("A1/TR_model_data.csv"));
  await expect(page.getByRole("alert")).toContainText("Whose is it?");
  await expect(output(page, "yields.cds")).toHaveAttribute("data-value", "");
  await page.getByLabel("Whose it is").pressSequentially("türkiye");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Still missing for Turkey: a bond yield and a risk-free rate in TRY.")).toBeVisible();
  await button(page, "Pick from the loaded series").click();
  await expect(page.getByLabel("Find a series")).toBeInViewport();
});

test("one answer serves every sheet and file, and the sample is not shown meanwhile", async ({ page }) => {
  const workbook = readFileSync(guess("C3_text_numbers_cds.xlsx"));
  await upload(page, { name: "cds.xlsx", mimeType: "text/plain", buffer: workbook }, textFile("peru.txt", "date\tPeru CDS\n2012-01-02\t150.900\n"));
  await expect(page.getByRole("alert")).toContainText("150.000");
  await expect(output(page, "yields.cds")).toHaveAttribute("data-value", "");
  await expect(page.locator("main")).not.toContainText("(synthetic)");
  await page.getByRole("button", { name: /Decimal point/ }).click();
  await expect(page.locator(".grid tbody tr")).toHaveCount(5);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("an answer can be kept to one sheet, and leaving the file out brings the sample back", async ({ page }) => {
  await upload(page, guess("C3_text_numbers_cds.xlsx"));
  await page.getByLabel("The same for other sheets and files").uncheck();
  await page.getByRole("button", { name: /Decimal point/ }).click();
  await expect(page.getByRole("alert")).toContainText("Sheet “France”");
  await button(page, "Leave this file out").click();
  await expect(page.locator(".summary")).toContainText("(synthetic)");
});

test("one choice between equals serves every sovereign", async ({ page }) => {
  const columns = ["Italy", "Spain"].flatMap((name) => [[`${name} 5Y yield last`, (value) => value], [`${name} 5Y yield mid`, (value) => 2 * value]]);
  await upload(page, CDS, OIS);
  await upload(page, table("yields.csv", YIELD, Object.fromEntries(columns)));
  await expect(page.getByLabel("The same for Spain")).toBeChecked();
  await button(page, "Italy 5Y yield last").click();
  await expectCoefficient(page, 0.8134);
  await expect(cell(page, "Bond yield of Spain")).toContainText("Spain 5Y yield last");
});

test("among thirty, the chosen sovereign's estimate, chart, warning and row come first", async ({ page, open }) => {
  const names = syntheticNames(30);
  const chosen = names[24].split(" ")[1];
  const premium = (place) => (value, row) => (place % 3 === 0 && row > 100 && row < 130 + place ? 140 : value + place);
  await open("evidence?sovereign=25");
  await upload(
    page,
    table("cds.csv", CDS, Object.fromEntries(names.map((name, place) => [`${name} CDS 5Y`, premium(place)]))),
    table("yields.csv", YIELD, Object.fromEntries(names.slice(17).map((name) => [`${name} 5Y yield`, (value) => value]))),
    table("ois.csv", OIS, { "OIS 5Y": (value) => value }),
  );
  await expect(page.locator(".files")).toContainText("Files (3)");
  await open("evidence?sovereign=25");
  await expect(page.locator(".summary")).toContainText(`For ${chosen}`);
  await expect(visibleWarnings(page)).toHaveText([new RegExp(`^${chosen}: .* stale`)]);
  await expect(page.getByText("17 other sovereigns lack a series")).toBeVisible();
  await expect(page.getByText("Still missing")).toBeHidden();
  for (const part of [output(page, "yields.cds"), figure(page, "spread").locator("canvas")]) await expect(part).toBeInViewport({ ratio: 0.99 });
  await page.locator(".grid .scroller").scrollIntoViewIfNeeded();
  await expect(cell(page, `CDS premium of ${chosen}`)).toBeInViewport({ ratio: 0.99 });
});
