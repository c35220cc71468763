// The quote page: reference values, its own controls, impossible quotes and the ways to other pages.
import { box, button, download, enter, expect, expectOutputs, figure, fragment, output, picture, reference, slider, test } from "./support.js";

const INPUTS = 13;

test("the quote page shows the reference values @firefox", async ({ page, open }) => {
  for (const row of reference("quote").filter((_, index) => index < 4 || index % 4 === 0)) {
    const cells = Object.entries(row);
    await open(`quote?${new URLSearchParams(cells.slice(0, INPUTS).filter(([, text]) => text))}`);
    await expectOutputs(page, Object.fromEntries(cells.slice(INPUTS)));
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("a dealer's currency and rates give the reference values @firefox", async ({ page, open }) => {
  for (const row of reference("currency").filter((_, index) => index % 5 === 0)) {
    const cells = Object.entries(row);
    await open(`quote?${new URLSearchParams(cells.slice(0, -4))}`);
    await expectOutputs(page, Object.fromEntries(cells.slice(-4)));
  }
});

test("the dealer's terms are folded away, and one menu sets them for a kind of borrower", async ({ page, open }) => {
  await open("quote?spread=120");
  const menu = page.getByLabel("Kind of borrower");
  await expect(menu).toBeHidden();
  await page.getByText("More parameters").click();
  await menu.selectOption("Japanese company");
  await expect.poll(() => fragment(page)).toBe("#/quote?spread=120&recovery=0.35&currency=JPY&coupon=100");
  await expect(menu).toHaveValue("Japanese company");
  await enter(page, "coupon", "25");
  await expect(menu).toHaveValue("");
  await button(page, "Caesars 2014").click();
  await expect(output(page, "price")).toHaveText(/^42\.55/);
  await expect(output(page, "accrued_days")).toHaveText("27");
});

test("it is first in the navigation, and its answer needs no scrolling", async ({ page, open }) => {
  await open("");
  await page.getByRole("navigation").getByRole("link").first().click();
  await expect(output(page, "default_chance")).toHaveText("8.09%");
  await expect(page.locator(".summary")).toContainText("the buyer pays the seller 348,525");
  for (const part of [page.locator(".headline"), figure(page, "walk").locator("canvas")]) await expect(part).toBeInViewport({ ratio: 1 });
  await expect(output(page, "cs01")).not.toBeInViewport();
});

test("a slider redraws the walk, and a bad entry loses nothing @firefox", async ({ page, open }) => {
  await open("quote");
  const before = await picture(page, "walk");
  await slider(page, "spread").press("ArrowRight");
  await expect.poll(() => fragment(page)).toBe("#/quote?spread=99");
  expect(await picture(page, "walk")).not.toBe(before);
  await enter(page, "spread", "-3");
  await expect(page.locator(".control").getByRole("alert")).toContainText("spread must be a number from");
  await expectOutputs(page, { quoted_spread: 0.0099 });
  await enter(page, "spread", "30");
  await expect(figure(page, "walk")).toContainText("not that a default is impossible");
});

test.describe("east of Greenwich", () => {
  test.use({ timezoneId: "Asia/Tokyo" });
  test("Today is the reader's own day", async ({ page, open }) => {
    await page.clock.setFixedTime("2026-03-19T20:00:00Z");
    await open("quote");
    await button(page, "Today").click();
    await expect(box(page, "date")).toHaveValue("2026-03-20");
    await expectOutputs(page, { matures: "2031-06-20" });
  });
});

test("an impossible quote gives its cause, and one click gives the nearest", async ({ page, open }) => {
  await open("quote?given=curve&tenors=1:500,3:400");
  await page.getByLabel("Quoted spread of point 2").fill("100");
  await expect(page.getByRole("alert")).toContainText("The 3-year quote of 100 bp is too low");
  await expectOutputs(page, { upfront: "", default_chance: "", matures: "2017-06-20" });
  const nearest = /lowest possible is ([\d.]+) bp/.exec(await page.getByRole("alert").innerText())[1];
  await button(page, `Use ${nearest} bp`).click();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.getByLabel("Quoted spread of point 2")).toHaveValue(nearest);
});

test("a pasted zero curve and a maturity replace the rate and the tenor @firefox", async ({ page, open }) => {
  await open("quote?rate=0.05");
  await box(page, "maturity").fill("2017-06-20");
  await box(page, "zeros").fill("2013-05-16\t1%\n2020-05-16\t1%");
  await box(page, "compounding").selectOption("continuous");
  for (const key of ["rate", "tenor"]) await expect(box(page, key)).toHaveCount(0);
  await expect.poll(() => fragment(page)).toContain("zeros=2013-05-16:0.01,2020-05-16:0.01&compounding=continuous");
  await page.reload();
  await expect(box(page, "zeros")).toHaveValue("2013-05-16 0.01\n2020-05-16 0.01");
  await expectOutputs(page, { cash: reference("quote")[0].cash });
});

test("each step leads to its page, and the quote to the capital charge", async ({ page, open }) => {
  for (const [name, address] of [["Cost of margin", /^#\/haven$/], ["Weak seller", /^#\/issuer$/], ["Risk premium", /agents=averse/]]) {
    await open("quote");
    await figure(page, "walk").getByRole("link", { name }).click();
    await expect.poll(() => fragment(page)).toMatch(address);
  }
  await open("quote?spread=120&recovery=0.25");
  await page.getByRole("link", { name: /Carry this quote/ }).click();
  await expect(box(page, "spread")).toHaveValue("120");
  await expect(box(page, "lgd")).toHaveValue("0.75");
});

test("a preset can be pinned, embedded and exported", async ({ page, open }) => {
  await open("quote");
  await button(page, "Pin to compare").click();
  await button(page, "US debt ceiling 2023").click();
  await expect(page.locator(".tile").first()).toContainText("points from pinned");
  await expect(page.locator("figure", { hasText: "Pinned (faint)" })).toHaveCount(5);
  await open("quote?embed=1&figure=walk&controls=spread");
  await expect(page.locator("main")).toContainText("The adjustments are assumptions");
  const naive = String(await download(page, button(page, "CSV"))).split("\r\n")[1].split(",");
  expect(Number(naive.at(-1)) / 100).toBeCloseTo(Number(reference("quote")[0].default_chance), 10);
});
