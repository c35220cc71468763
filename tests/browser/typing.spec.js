// Real keys and real pastes in the boxes. tests/typing has the spellings; this has what only a browser can show.
import { box, button, enter, expect, expectOutputs, fragment, output, slider, test } from "./support.js";
import { holding, TYPED } from "./typed.js";

const control = (page, key) => page.locator(".control", { has: box(page, key) });
const expectLink = (page, link) => expect.poll(() => fragment(page)).toBe(`#/${link}`);

/** Copies a text from a box of its own, and pastes it over a target's. */
async function paste(page, target, text) {
  await page.evaluate((value) => document.body.append(Object.assign(document.createElement("textarea"), { id: "source", value })), text);
  for (const key of ["a", "c"]) await page.locator("#source").press(`ControlOrMeta+${key}`);
  await page.locator("#source").evaluate((source) => source.remove());
  for (const key of ["a", "v"]) await target.press(`ControlOrMeta+${key}`);
}

test("what is typed is read whole, and the page says what it understood @firefox", async ({ page, open }) => {
  for (const [link, key, text, value] of TYPED) {
    await open(link);
    await enter(page, key, text);
    await expect.poll(() => fragment(page)).toMatch(holding(key, value));
    await expect(box(page, key)).toHaveValue(text);
    await expect(box(page, key)).toHaveAccessibleDescription(/^Read as /);
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("a refused entry leaves the value from before the edit, not a half-typed one @firefox", async ({ page, open }) => {
  for (const [key, text, kept] of [["recovery", "0,25x", "0.4"], ["spread", "1,250", "98"], ["date", "2009-05-211", "16 May 2012"]]) {
    await open("quote?margin=0.1");
    const before = await output(page, "cash").getAttribute("data-value");
    await enter(page, key, text);
    await expect(control(page, key).getByRole("alert")).toContainText(`The value is still ${kept}`);
    await expect(box(page, key)).toHaveAttribute("aria-invalid", "true");
    await expectLink(page, "quote?margin=0.1");
    await expectOutputs(page, { cash: before });
    await box(page, key).press("Escape");
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("a message under the last box on the screen is brought into view", async ({ page, open }) => {
  await open("quote");
  await box(page, "recovery").evaluate((input) => input.scrollIntoView({ block: "end" }));
  await enter(page, "recovery", "40");
  await expect(button(page, "Use 0.4")).toBeInViewport();
  await expect(box(page, "recovery")).toBeInViewport();
});

test("an edit ends at Enter, on leaving the box, and on typing over it @firefox", async ({ page, open }) => {
  const spread = box(page, "spread");
  for (const end of ["Enter", "Tab", "ControlOrMeta+a"]) {
    await open("quote");
    await enter(page, "spread", "120");
    await spread.press(end);
    await spread.pressSequentially("x");
    await expect(page.getByRole("alert")).toContainText("still 120");
  }
  await open("quote");
  for (const key of ["End", "Backspace", "Backspace"]) await spread.press(key);
  await expect(page.getByRole("alert")).toContainText("still 98");
});

test("the likely reading is one click away @firefox", async ({ page, open }) => {
  await open("quote");
  await enter(page, "recovery", "35");
  await button(page, "Use 0.35").click();
  await expect(box(page, "recovery")).toHaveValue("0.35");
  await expect(box(page, "recovery")).toBeFocused();
  await paste(page, box(page, "date"), "05/06/2009\n");
  await page.getByRole("button", { name: /^Use 6\sMay\s2009/ }).click();
  await expectLink(page, "quote?date=2009-05-06&recovery=0.35");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("arrow keys, the slider and the calendar take over from what was typed @firefox", async ({ page, open }) => {
  await open("quote");
  await enter(page, "spread", "1,2%");
  await box(page, "spread").press("ArrowUp");
  await expect(box(page, "spread")).toHaveValue("121");
  await expect(slider(page, "spread")).toHaveValue("121");
  await enter(page, "spread", "what");
  await slider(page, "spread").press("ArrowLeft");
  await expect(box(page, "spread")).toHaveValue("120");
  await enter(page, "date", "soon");
  await control(page, "date").locator("[type=date]").evaluate((calendar) => Object.assign(calendar, { value: "2020-02-03" }).dispatchEvent(new Event("change")));
  await expect(box(page, "date")).toHaveValue("2020-02-03");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a number's box is a spin button, and a phone's keypad has a minus sign wherever one is valid", async ({ page, open }) => {
  await open("issuer?premium=none");
  await enter(page, "capital", "(7,5)");
  await expect(page.getByRole("spinbutton", { name: /^Capital/ })).toHaveAttribute("aria-valuenow", "-7.5");
  const boxes = await page.getByRole("spinbutton").evaluateAll((all) => all.map((one) => [one.name, one.ariaValueMin < 0, one.inputMode]));
  expect(boxes.length).toBeGreaterThan(10);
  expect(boxes.filter(([, isSigned, keypad]) => isSigned === (keypad === "decimal"))).toEqual([]);
  await enter(page, "premium", "fair");
  await expect(page.getByLabel("Premium earned: how it is set")).toHaveValue("fair");
});

test("a word that stands for no one number gives way to the first digit", async ({ page, open }) => {
  await open("evidence");
  await expect(box(page, "lags")).toHaveAttribute("placeholder", "auto");
  await box(page, "lags").pressSequentially("9");
  await expectLink(page, "evidence?lags=9");
  await box(page, "lags").press("Backspace");
  await expectLink(page, "evidence");
});

test("a date before its range's start is refused, and an empty one is not set", async ({ page, open }) => {
  await open("evidence?to=2014-01-01");
  await enter(page, "from", "1 Jan 2015");
  await expect(control(page, "from").getByRole("alert")).toContainText("from must be before to. The value is still not set.");
  await box(page, "to").clear();
  await expectLink(page, "evidence");
});

test("pasted lines stay apart in a list, and make no number @firefox", async ({ page, open }) => {
  await open("market");
  await paste(page, box(page, "capitals"), "1,5\n200\n");
  await paste(page, box(page, "demand"), "10\n200");
  await expect(page.getByRole("alert")).toContainText("cannot be read as one number");
  await expectLink(page, "market?capitals=1.5,200");
});

test("pasted rates are shown as read, and a line that fails is named @firefox", async ({ page, open }) => {
  await open("quote?currency=EUR");
  await paste(page, box(page, "par"), "Tenor\tRate\n6M\t0,45\n2Y\t#N/A\n5 years\t0,9\n");
  await expect(page.getByRole("alert")).toContainText("Line 3:");
  await expectLink(page, "quote?currency=EUR");
  await button(page, "Leave out line 3").click();
  await expect(control(page, "par").locator("tbody tr")).toHaveText(["6M0.45%", "5Y0.9%"]);
  await expectLink(page, "quote?currency=EUR&par=6M:0.0045,5Y:0.009");
});

test("pasted tenors follow the trade date, until a preset replaces them", async ({ page, open }) => {
  await open("quote?rate=0.02");
  await paste(page, box(page, "zeros"), "1Y\t1.5");
  await enter(page, "date", "21 May 2009");
  await expect.poll(() => fragment(page)).toMatch(holding("zeros", "2010-05-21:0.015"));
  await button(page, "US debt ceiling 2023").click();
  await expect(box(page, "zeros")).toHaveValue("");
  await expect.poll(() => fragment(page)).not.toContain("zeros");
});

test("a table that a phone's keyboard inserts counts as pasted", async ({ page, open }) => {
  await open("quote?given=curve");
  await page.getByLabel("Year of point 2").focus();
  await page.keyboard.insertText("2Y 50\n7Y 120");
  await expectLink(page, "quote?given=curve&tenors=2:50,7:120");
});

test("a curve's boxes take a table, a column or a number with its unit @firefox", async ({ page, open }) => {
  await open("cva?exposure=profile");
  const exposure = page.getByLabel("Expected exposure of point 1");
  await paste(page, exposure, "Year\tEE\n6M\t1.250,5\n2Y\t3k");
  await expect(exposure).toHaveValue("1250.5");
  await paste(page, exposure, "7\n8,5");
  await expectLink(page, "cva?exposure=profile&profile=0.5:7,2:8.5");
  await exposure.press("ControlOrMeta+a");
  await exposure.pressSequentially("12 apples");
  await expect(page.getByRole("alert")).toContainText("Point 1:");
  await expectLink(page, "cva?exposure=profile&profile=0.5:7,2:8.5");
  await paste(page, box(page, "profile"), "1;10\n5;2,5m");
  await expectLink(page, "cva?exposure=profile&profile=1:10,5:2500000");
});
