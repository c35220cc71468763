// The three model pages: reference values, controls and charts.
import { box, button, enter, expect, expectOutputs, figure, fragment, output, picture, reference, slider, test } from "./support.js";

const unfold = (page) => page.getByText("More parameters").click();

for (const [route, inputs, stride, tolerance] of [["issuer", 11, 5, [1e-8, 1e-10]], ["haven", 12, 1, [1e-8, 1e-10]], ["cva", 9, 1, [1e-10, 0]]]) {
  test(`${route} shows the reference values @firefox`, async ({ page, open }) => {
    const corners = route === "issuer" ? reference("issuer_corners").slice(0, 50) : [];
    for (const row of [...reference(route), ...corners].filter((_, index) => index % stride === 0)) {
      const cells = Object.entries(row);
      await open(`${route}?${new URLSearchParams(cells.slice(0, inputs))}`);
      await expectOutputs(page, Object.fromEntries(cells.slice(inputs)), ...tolerance);
      await expect(page.getByRole("alert")).toHaveCount(0);
    }
  });
}

for (const [route, key, id] of [["issuer", "sigma", "ask"], ["haven", "n_sell", "market"], ["cva", "vol", "loop"]]) {
  test(`${route}: a slider moves the box, the chart and the address @firefox`, async ({ page, open }) => {
    await open(route);
    const [before, start] = [await picture(page, id), await box(page, key).inputValue()];
    await slider(page, key).press("ArrowRight");
    await expect(box(page, key)).not.toHaveValue(start);
    await expect.poll(() => fragment(page)).toBe(`#/${route}?${key}=${await box(page, key).inputValue()}`);
    expect(await picture(page, id)).not.toBe(before);
  });

  test(`${route}: a bad entry gets a message and the last good results stay @firefox`, async ({ page, open }) => {
    await open(route);
    const [chart, numbers] = [await picture(page, id), await page.locator(".headline").innerText()];
    await enter(page, key, "-3");
    await expect(page.locator(".control").getByRole("alert")).toContainText(`${key} must be a number from`);
    await expect(box(page, key)).toHaveValue("-3");
    expect([await picture(page, id), await page.locator(".headline").innerText()]).toEqual([chart, numbers]);
    await page.locator(".presets button").first().click();
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(box(page, key)).not.toHaveValue("-3");
  });

  test(`${route}: the headline and the first chart need no scrolling`, async ({ page, open }) => {
    await open(route);
    for (const part of [page.locator(".headline"), figure(page, id).locator("canvas")]) await expect(part).toBeInViewport({ ratio: 1 });
  });
}

test("a number can be typed a key at a time", async ({ page, open }) => {
  await open("issuer");
  await unfold(page);
  await box(page, "r").clear();
  await box(page, "r").pressSequentially("0.1025", { delay: 20 });
  await expect(box(page, "r")).toHaveValue("0.1025");
  await expect(box(page, "delta")).toHaveValue("0.1025");
  await box(page, "r").press("ArrowUp");
  await expect.poll(() => fragment(page)).toBe("#/issuer?r=0.1075");
});

test("the note beside the premium chart brings the hump back", async ({ page, open }) => {
  await open("issuer");
  await expect(figure(page, "ask")).toContainText(/the ask at capital\s−10 falls from 250.0 bp/);
  await page.getByRole("note").getByRole("button", { name: /Charter at risk/ }).click();
  await expect(figure(page, "ask")).toContainText(/the ask at capital\s−10 rises from 250.0 bp to [\d.]+ bp, then falls/);
  await expect(button(page, "Charter at risk")).toHaveAttribute("aria-pressed", "true");
});

test("lists and the premium of the value charts can be edited", async ({ page, open }) => {
  await open("issuer?book=10&capital=-15");
  await unfold(page);
  await enter(page, "capitals", "-40, 5");
  await expect(figure(page, "ask").locator(".legend")).toContainText("Capital −40Capital 5");
  await expect(figure(page, "ask")).toContainText("has a gap from a book of 0 to 100: the firm is already closed");
  await page.getByLabel("Premium earned: how it is set").selectOption("none");
  await expectOutputs(page, { boundary: -16.3070798228, value: 0.682006275245 });
});

test("an undefined result says why", async ({ page, open }) => {
  await open("haven?x=0.08");
  await expectOutputs(page, { premium: "", regime: "none" });
  await expect(output(page, "premium")).toContainText("the bank bids");
  await open("haven?w_bank=0.01&w_user=0.005");
  await expect(output(page, "premium")).toContainText("The bank's wealth covers neither");
});

test("charts are read by pointer and by keyboard @firefox", async ({ page, open }) => {
  await open("issuer");
  const [canvas, readout] = ["canvas", ".readout"].map((part) => figure(page, "ask").locator(part));
  await canvas.press("End");
  await expect(readout).toContainText("Protection sold: 100 units");
  await expect(readout).toContainText("153.93 bp");
  await canvas.press("ArrowLeft");
  await expect(readout).toContainText("Protection sold: 98 units");
  await canvas.press("Escape");
  await expect(readout).toHaveCount(0);
  await canvas.hover({ position: { x: 5, y: 100 } });
  await expect(readout).toContainText("Protection sold: 0 units");
});

test("a chart that was out of sight catches up", async ({ page, open }) => {
  await open("issuer");
  await unfold(page);
  await enter(page, "years", "7");
  await expect(figure(page, "closure")).toContainText("Within 7 years");
});

test("an exposure profile can be edited, and a bad point loses nothing", async ({ page, open }) => {
  await open("cva?exposure=profile&profile=0:50,10:150");
  await page.getByLabel("Expected exposure of point 1").fill("150");
  await expectOutputs(page, { exposure: 150, x: 0.109873727483 });
  await page.getByLabel("Year of point 2").fill("0");
  await expect(page.getByRole("alert")).toContainText("x rising");
  await page.getByLabel("Year of point 2").fill("4");
  await button(page, "Add a point").click();
  await expect.poll(() => fragment(page)).toContain("profile=0:150,4:150,5:150");
});

test("one click carries x into the safe-haven market, whose scenario is kept @firefox", async ({ page, open }) => {
  await open("haven?pd=0");
  await page.getByRole("link", { name: "CVA charge" }).click();
  const x = await output(page, "x").getAttribute("data-value");
  await page.getByRole("link", { name: /Carry this capital charge/ }).click();
  await expect(box(page, "x")).toHaveValue(x);
  await expect(box(page, "pd")).toHaveValue("0");
});

test("a drag on a slow machine ends on the right values", async ({ page, open }) => {
  await open("issuer?capital=0");
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
  const track = await slider(page, "book").boundingBox();
  await page.mouse.move(track.x + 0.2 * track.width, track.y + track.height / 2);
  await page.mouse.down();
  await page.mouse.move(track.x + track.width + 20, track.y + track.height / 2, { steps: 40 });
  await page.mouse.up();
  await expectOutputs(page, { ask: 0.0191131524607, bid: 0.0243624530013 });
  await expect.poll(() => fragment(page)).toBe("#/issuer?book=100&capital=0");
});

test.describe("on a dense screen", () => {
  test.use({ deviceScaleFactor: 2 });
  test("a canvas has a pixel for each of the screen's", async ({ page, open }) => {
    await open("issuer");
    await expect.poll(() => page.locator("canvas").first().evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(2);
  });
});
