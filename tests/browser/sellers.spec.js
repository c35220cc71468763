// Frictions and the ledger on the seller's page, and the market of competing sellers.
import { box, button, enter, expect, expectOutputs, figure, output, picture, reference, slider, test } from "./support.js";

for (const [route, table, inputs, stride] of [["issuer", "frictions", 13, 2], ["issuer", "frictions_corners", 13, 10], ["issuer", "ledger", 14, 2], ["issuer", "ledger_corners", 14, 15], ["market", "market", 14, 1], ["market", "cap", 14, 1]]) {
  test(`${route} shows the values of ${table} @firefox`, async ({ page, open }) => {
    for (const row of reference(table).filter((_, index) => index % stride === 0)) {
      const cells = Object.entries(row);
      await open(`${route}?${new URLSearchParams(cells.slice(0, inputs).filter(([, value]) => value !== ""))}`);
      await expectOutputs(page, Object.fromEntries(cells.slice(inputs)));
      await expect(page.getByRole("alert")).toHaveCount(0);
    }
  });
}

test("costly equity gives the hump, by the exact method whichever is chosen", async ({ page, open }) => {
  await open("issuer");
  await page.getByRole("note").getByRole("button", { name: /Costly equity/ }).click();
  await expect(figure(page, "ask")).toContainText(/the ask at capital\s−10 rises from 250.0 bp to [\d.]+ bp, then falls/);
  await expect(button(page, "Costly equity")).toHaveAttribute("aria-pressed", "true");
  await box(page, "method").selectOption("paper");
  await expect(output(page, "method_gap")).toContainText("the exact method is used");
  await expectOutputs(page, { method_gap: "", ask: 0.02470327060832 });
});

test("one click carries the safe haven's price of margin to the seller @firefox", async ({ page, open }) => {
  await open("issuer?book=100");
  await page.getByRole("link", { name: "Safe haven", exact: true }).click();
  await page.getByRole("link", { name: /to the seller/ }).click();
  await expect(box(page, "book")).toHaveValue("100");
  await expectOutputs(page, { "ask.margin_cost": 0.05 * 0.0832 });
  await expect(figure(page, "margin")).toContainText(/At a margin of 0\.\d+ the ask equals the expected loss/);
});

test("the safe haven and the seller each carry their part of a quote", async ({ page, open }) => {
  await open("haven");
  const surcharge = await output(page, "premium.margin_cost").getAttribute("data-value");
  await page.getByRole("link", { name: /out of a market quote/ }).click();
  await expectOutputs(page, { surcharge });
  await page.getByRole("link", { name: "Seller", exact: true }).click();
  await page.getByRole("link", { name: /^Read a market quote/ }).click();
  await expect(box(page, "charged")).toHaveValue(/^0\.97795958/);
  await expectOutputs(page, { surcharge });
});

test("the market's presets tell its story, with no scrolling", async ({ page, open }) => {
  await open("market");
  for (const part of [page.locator(".headline"), figure(page, "shares").locator("canvas")]) await expect(part).toBeInViewport({ ratio: 1 });
  for (const [preset, shares] of [["Before the boom", [0.05, 0.15, 0.8]], ["Informed buyers", [0, 0, 1]], ["A margin rule", [1, 0, 0]], ["A boom", [1, 0, 0]]]) {
    await button(page, preset).click();
    await expectOutputs(page, Object.fromEntries(shares.map((share, index) => [`share.${index + 1}`, share])));
  }
  const before = await picture(page, "shares");
  await slider(page, "demand").press("ArrowRight");
  await expect.poll(() => picture(page, "shares")).not.toBe(before);
});

test("the market takes six sellers, and says why when they cannot serve it", async ({ page, open }) => {
  await open("market");
  await enter(page, "capitals", "20, 10, 5, 0, -5, -10");
  await expectOutputs(page, { "share.6": 1, premium: 0.01658425285179 });
  await enter(page, "capitals", "-40");
  await expectOutputs(page, { "share.1": "", premium: "" });
  await expect(output(page, "premium")).toContainText("No seller can take even one lot");
  await expect(output(page, "share.2")).toHaveCount(0);
});

test("the ledger follows the premium and who ranks first @firefox", async ({ page, open }) => {
  await open("issuer?book=50");
  await expect(page.locator(".asks h2").nth(1)).toHaveText("Who pays?");
  await expect(button(page, "Fair premium")).toHaveAttribute("aria-pressed", "true");
  await button(page, "Lenders are paid first").click();
  await expectOutputs(page, { "ledger.creditors": -2.034152576162 });
  await button(page, "Buyers are paid first").click();
  await button(page, "Buyer's bid").click();
  await expect(output(page, "ledger.buyers")).toHaveText("−0.4136");
  await expect(output(page, "ledger.creditors")).toHaveText("−6.155");
  await expect(box(page, "premium")).toHaveValue(/^0\.02386/);
  await enter(page, "capital", "-60");
  await expectOutputs(page, { "ledger.creditors": "", value: "" });
  await expect(box(page, "premium")).toHaveValue("");
});

test("a folded figure is up to date when it is opened, and keeps the focus after a full screen", async ({ page, open }) => {
  await open("issuer");
  await expect(figure(page, "lowest")).toBeHidden();
  await page.getByText("More parameters").click();
  await enter(page, "capitals", "-5, 5");
  await page.locator("summary", { hasText: "Which seller quotes lowest?" }).click();
  await expect(figure(page, "lowest")).toContainText(/the one with capital\s−5/);
  await figure(page, "lowest").getByRole("button", { name: "Full screen" }).click();
  await button(page, "Exit full screen").click();
  await expect(figure(page, "lowest").getByRole("button", { name: "Full screen" })).toBeFocused();
});

test("a cap moves the market to the stronger sellers, and says when it is too tight", async ({ page, open }) => {
  await open("market");
  await enter(page, "cap", "1");
  await expectOutputs(page, { "share.1": 0, creditors: -2.706931234411, "remedy.none.creditors": -8.972190761283 });
  await enter(page, "cap", "0.5");
  await expect(output(page, "premium")).toContainText("within the cap");
});
