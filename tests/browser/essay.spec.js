// The front page's essay, terms that explain themselves, and the navigation on a phone.
import { box, button, enter, expect, expectOutputs, figure, fragment, test } from "./support.js";

test("the day of default is dragged, the seller fails, and the link keeps both @firefox", async ({ page, open }) => {
  await open("");
  const [contract, failure] = [figure(page, "contract"), figure(page, "failure")];
  await expect(contract.locator("canvas")).toBeInViewport({ ratio: 1 });
  await contract.locator("[data-handle=default_after]").hover();
  await page.mouse.down();
  await page.mouse.move(1270, 350, { steps: 3 });
  await page.mouse.up();
  await expect(contract).toContainText("the seller pays nothing");
  await box(page, "seller").selectOption("fails");
  await expect(failure).toContainText("You lose $60");
  await enter(page, "collateral", "45");
  await expect.poll(() => fragment(page)).toBe("#/?default_after=6&seller=fails&collateral=45");
  await page.reload();
  await expect(failure).toContainText("lose the other $15");
});

test("a part leads to its model with the reader's numbers", async ({ page, open }) => {
  await open("");
  await button(page, "Too dear").click();
  await expect(page.getByRole("heading", { name: /Too dear/ })).toBeInViewport();
  await enter(page, "risk", "0%");
  await expect(figure(page, "safe")).toContainText("banks still pay 41.6");
  await page.getByRole("link", { name: "Explore the safe haven" }).click();
  await expectOutputs(page, { premium: 0.00416 });
});

test("it embeds whole, or one figure with its control", async ({ page, open }) => {
  await open("?embed=1");
  await expect(page.locator("canvas")).toHaveCount(9);
  await expect(page.getByRole("navigation")).toHaveCount(0);
  await open("?embed=1&figure=fair&chance=2");
  await expect(page.locator("figure")).toHaveText([/120 basis points/]);
  await expect(box(page, "loss")).toBeVisible();
});

test("a term is explained once on a page, by pointer and by keyboard @firefox", async ({ page, open }) => {
  await open("");
  const [term, meaning] = [page.locator("dfn", { hasText: "credit default swap" }), page.getByRole("tooltip")];
  await term.hover();
  await expect(meaning).toContainText("Insurance on a loan");
  await meaning.hover();
  await expect(meaning).toBeVisible();
  await page.locator("h1").hover();
  await expect(meaning).toBeHidden();
  await term.focus();
  await page.keyboard.press("Tab");
  await expect(page.locator("dfn:focus")).toHaveAccessibleDescription(/yearly fee/);
  await page.keyboard.press("Escape");
  await expect(meaning).toBeHidden();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("a tap explains a term within the screen, and another puts it away", async ({ page, open }) => {
    await open("");
    await page.locator("dfn").first().tap();
    await expect(page.getByRole("tooltip")).toBeInViewport({ ratio: 1 });
    await page.locator("h1").tap();
    await expect(page.getByRole("tooltip")).toBeHidden();
  });

  test("the navigation is one line that shows the current page, and a first chart starts on the first screen", async ({ page, open }) => {
    for (const route of ["", "quote", "issuer", "market", "haven", "cva", "evidence"]) {
      await open(route);
      await expect(page.locator("canvas").first()).toBeInViewport();
      expect((await page.locator("header").boundingBox()).height).toBeLessThan(48);
      if (route) await expect(page.locator("nav [aria-current]")).toBeInViewport({ ratio: 0.99 });
    }
  });
});
