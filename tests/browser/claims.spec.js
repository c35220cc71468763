// The scorecard of the papers' claims.
import { button, expect, figure, output, test } from "./support.js";

const claim = (page, id) => page.locator(`[data-claim="${id}"]`);

test("the tally comes first, and counts the verdicts below it", async ({ page, open }) => {
  await open("lessons");
  await page.getByRole("navigation").getByRole("link", { name: "Claims" }).click();
  await expect(page.locator(".title")).toContainText("A credit default swap (CDS) is insurance");
  await expect(page.locator(".tally")).toBeInViewport({ ratio: 1 });

  const verdicts = await page.locator("[data-claim]").evaluateAll((all) => all.map((one) => one.dataset.verdict));
  const counts = ["holds", "partly", "fails", "unchecked"].map((verdict) => verdicts.filter((its) => its === verdict).length);
  expect(verdicts.length).toBeGreaterThanOrEqual(20);
  expect(counts.reduce((sum, count) => sum + count)).toBe(verdicts.length);
  await expect(page.locator(".tally .count")).toHaveText(counts.map(String));
});

test("a verdict is given in words, and its link leads to the chart and the number that it quotes", async ({ page, open }) => {
  await open("claims");
  await expect(claim(page, "bid-below-ask")).toHaveAttribute("data-verdict", "fails");
  await expect(claim(page, "bid-below-ask")).toContainText(/footnote 6.*Does not hold.*would pay 238\.7\sbp/);
  await claim(page, "bid-below-ask").getByRole("link").click();
  await expect(output(page, "bid")).toHaveText("238.7 bp");
  await expect(figure(page, "bid_ask").locator("canvas")).toBeFocused();
  await expect(figure(page, "bid_ask")).toBeInViewport();
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("Back returns to the claim that was left, and the navigation to the top", async ({ page, open }) => {
  await open("claims");
  await claim(page, "doom-loop").getByRole("link").click();
  await expect(figure(page, "loop")).toBeInViewport();
  await page.goBack();
  await expect(claim(page, "doom-loop")).toBeInViewport();
  await page.keyboard.press("Enter");
  await expect(figure(page, "loop")).toBeInViewport();
  await page.getByRole("navigation").getByRole("link", { name: "Claims" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
  await expect(page.locator(".tally")).toBeInViewport();
});

test("a second link shows our addition, and an unchecked claim leads to the evidence", async ({ page, open }) => {
  await open("claims");
  await claim(page, "premium-rises-first").getByRole("link", { name: "our addition" }).click();
  await expect(figure(page, "ask")).toContainText(/rises from 250.0 bp to [\d.]+ bp, then falls/);
  await page.getByRole("note").getByRole("link").click();
  await claim(page, "regulation-explains").getByRole("link").click();
  await expect(figure(page, "drivers")).toBeInViewport();
});

test("the keyboard can jump to a topic", async ({ page, open }) => {
  await open("claims");
  await button(page, "What do the data show?").press("Enter");
  await expect(page.getByRole("heading", { name: "What do the data show?" })).toBeFocused();
  await expect(claim(page, "yields-ignore-premiums")).toBeInViewport();
});

test("on paper, the tally and the verdicts remain without the links", async ({ page, open }) => {
  await open("claims");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".tally")).toBeVisible();
  await expect(claim(page, "cap").getByText("Holds", { exact: true })).toBeVisible();
  await expect(page.getByRole("link").filter({ hasText: "Chart" })).toHaveCount(0);
});
