// The address bar, the history and the clipboard.
import { box, button, enter, expect, expectOutputs, fragment, slider, test } from "./support.js";

test("reload, back, forward and a hand-edited link all work @firefox", async ({ page, open }) => {
  await open("issuer");
  await enter(page, "book", "30");
  await button(page, "Charter at risk").click();
  await page.reload();
  await expect(box(page, "rule")).toHaveValue("frozen");
  await page.evaluate(() => history.back());
  await expectOutputs(page, { ask: 0.023403076437 });
  await expect(box(page, "rule")).toHaveValue("optimal");
  await page.evaluate(() => history.forward());
  await expect(box(page, "book")).toHaveValue("20");
  await page.evaluate(() => (location.hash = "#/issuer?book=100&capital=10"));
  await expectOutputs(page, { ask: 0.0211941154254 });
});

test("a bad value in a link is named, and the rest applies @firefox", async ({ page, open }) => {
  await open("issuer?sigma=-1&amp;book=30&utm_source=mail.");
  await expect(page.getByRole("alert")).toContainText("sigma must be a number from 0.001 to 100");
  await expectOutputs(page, { ask: 0.023403076437 });
});

test("numbers in a link round-trip exactly", async ({ page, open }) => {
  await open("issuer?book=1e-300&sigma=0.30000000000000004&m=0x10");
  await expect(page.getByRole("alert")).toContainText("m must be");
  await enter(page, "capital", "1.0000000000000002");
  await expect.poll(() => fragment(page)).toBe("#/issuer?book=1e-300&capital=1.0000000000000002&sigma=0.30000000000000004");
});

test("a burst of slider moves is one step in the history", async ({ page, open }) => {
  await open("issuer");
  const before = await page.evaluate(() => history.length);
  await slider(page, "book").evaluate((input) => {
    for (let value = 1; value <= 60; value++) {
      input.value = value;
      input.dispatchEvent(new Event("input"));
    }
  });
  await expect.poll(() => fragment(page)).toBe("#/issuer?book=60");
  expect(await page.evaluate(() => history.length)).toBe(before + 1);
});

test("Copy link copies the current scenario", async ({ page, open, site }) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("haven");
  await enter(page, "x", "0.2");
  await button(page, "Copy link").click();
  await expect(page.getByText("Copied.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${site}index.html#/haven?x=0.2`);
});

for (const [state, stub] of [["blocked", "{ writeText: () => Promise.reject(new Error('no')) }"], ["missing", "undefined"]]) {
  test(`with the clipboard ${state} and a history that throws, the link is still there to copy @firefox`, async ({ page, open, site }) => {
    await page.addInitScript(`Object.defineProperty(navigator, "clipboard", { value: ${stub} });
      history.pushState = history.replaceState = () => { throw new DOMException("no", "SecurityError"); };`);
    await open("issuer");
    await enter(page, "book", "30");
    await expectOutputs(page, { ask: 0.023403076437 });
    await button(page, "Copy link").click();
    await expect(page.getByText("The browser blocked copying")).toBeVisible();
    await expect(page.getByLabel("Link", { exact: true })).toHaveValue(`${site}index.html#/issuer?book=30`);
    await page.getByRole("link", { name: "Safe haven" }).click();
    await expectOutputs(page, { regime: "full" });
  });
}
