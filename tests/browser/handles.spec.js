// Hands on the chart: dragged points and guides, axes that hold still, and the full screen.
import { box, button, expect, expectOutputs, figure, fragment, MODEL_PAGES, picture, slider, test } from "./support.js";

const handle = (page, id, key) => figure(page, id).locator(`[data-handle=${key}]`);
const value = async (page, key) => Number(await box(page, key).inputValue());

async function centre(part) {
  await part.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await part.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** Presses, moves, and leaves the button down. */
async function pull(page, part, right, down = 0) {
  const [x, y] = await centre(part);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + right, y + down, { steps: 6 });
}

/** The strip of a chart that holds the upright axis's numbers. */
const axis = (page, id) =>
  figure(page, id).locator("canvas").evaluate((canvas) => canvas.getContext("2d").getImageData(0, 0, 22, canvas.height).data.join());

test("the scenario's point is dragged along its curve, by mouse and by keyboard @firefox", async ({ page, open }) => {
  await open("issuer?capital=0");
  await pull(page, handle(page, "ask", "book"), 600);
  await page.mouse.up();
  await expectOutputs(page, { ask: 0.0191131524607 });
  await expect.poll(() => fragment(page)).toBe("#/issuer?book=100&capital=0");
  await handle(page, "ask", "book").press("ArrowLeft");
  await expect(box(page, "book")).toHaveValue("99");
  await page.keyboard.press("Home");
  await expect(handle(page, "ask", "book")).toHaveAttribute("aria-valuenow", "0");
});

test("a guide follows the pointer", async ({ page, open }) => {
  await open("issuer");
  const guide = handle(page, "value", "capital");
  const [start] = await centre(guide);
  await pull(page, guide, 50);
  await expect.poll(() => value(page, "capital")).toBeGreaterThan(-10);
  await expect.poll(async () => Math.abs((await centre(guide))[0] - start - 50)).toBeLessThan(5);
});

test("the point on the regime map moves both ways", async ({ page, open }) => {
  await open("haven");
  await pull(page, handle(page, "regimes", "x"), -30, -70);
  await expectOutputs(page, { regime: "none" });
  expect([(await value(page, "x")) < 0.15, (await value(page, "n_sell")) > 0.05]).toEqual([true, true]);
});

test("axes hold still while a slider is dragged, and fit again when it is let go", async ({ page, open }) => {
  await open("issuer");
  await expect(handle(page, "ask", "book")).toBeVisible();
  const [before, chart] = [await axis(page, "ask"), await picture(page, "ask")];
  const track = await slider(page, "m").boundingBox();
  await page.mouse.move(track.x + 0.5 * track.width, track.y + track.height / 2);
  await page.mouse.down();
  await page.mouse.move(track.x + 0.9 * track.width, track.y + track.height / 2, { steps: 5 });
  await expect.poll(() => picture(page, "ask")).not.toBe(chart);
  expect(await axis(page, "ask")).toBe(before);
  await page.mouse.up();
  await expect.poll(() => axis(page, "ask")).not.toBe(before);
});

test("a control that the author has held back has no handle", async ({ page, open }) => {
  await open("issuer?embed=1&figure=ask&controls=sigma");
  await expect(figure(page, "ask").locator("canvas")).toBeVisible();
  await expect(page.locator("[data-handle]")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  async function swipe(page, [x, y], [right, down]) {
    const session = await page.context().newCDPSession(page);
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
    for (let step = 1; step <= 8; step++) {
      await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: x + (right * step) / 8, y: y + (down * step) / 8 }] });
    }
    // A finger that lifts in motion starts a fling, and Chromium spends the next tap on stopping it.
    await page.waitForTimeout(200);
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  test("a finger drags a point, reads a chart and still scrolls the page", async ({ page, open }) => {
    await open("issuer");
    await swipe(page, await centre(handle(page, "ask", "book")), [120, 0]);
    await expect.poll(() => value(page, "book")).toBeGreaterThan(50);
    const canvas = figure(page, "ask").locator("canvas");
    await canvas.tap({ position: { x: 70, y: 180 } });
    await expect(figure(page, "ask").locator(".readout")).toContainText("Protection sold");
    const [scrolled, { x, y }] = [await page.evaluate(() => scrollY), await canvas.boundingBox()];
    await swipe(page, [x + 70, y + 180], [0, -150]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(scrolled);
  });

  test("a finger moves the point up the map without scrolling, and works a slider", async ({ page, open }) => {
    await open("haven");
    await figure(page, "regimes").evaluate((card) => card.scrollIntoView());
    await swipe(page, await centre(handle(page, "regimes", "x")), [0, -60]);
    await expect.poll(() => value(page, "n_sell")).toBeGreaterThan(0.06);
    await button(page, "Parameters").tap();
    await slider(page, "x").tap({ position: { x: 300, y: 10 } });
    await expect.poll(() => value(page, "x")).toBeGreaterThan(0.2);
  });
});

test("a figure opens on the whole screen with its controls, and Escape returns to it @firefox", async ({ page, open }) => {
  await open("issuer?sigma=2");
  await button(figure(page, "bid"), "Full screen").click();
  await expect.poll(() => fragment(page)).toBe("#/issuer?sigma=2&full=bid");
  await expect(page.locator("figure")).toHaveCount(1);
  await expect(page.locator("nav")).toBeHidden();
  await slider(page, "book").press("End");
  await page.keyboard.press("Escape");
  await expect.poll(() => fragment(page)).toBe("#/issuer?book=100&sigma=2");
  await expect(figure(page, "bid")).toBeInViewport();
});

for (const route of MODEL_PAGES) {
  test(`${route}: a link fills the screen with a figure, in large type and with nothing to scroll`, async ({ page, open }) => {
    await open(route);
    for (const id of await page.locator("figure").evaluateAll((all) => all.map((one) => one.dataset.figure))) {
      await open(`${route}?full=${id}`);
      await expect(page.locator(".full figure")).toHaveAttribute("data-figure", id);
      await expect(page.locator(".caption")).toBeInViewport({ ratio: 1 });
      expect(await page.locator(".caption").evaluate((caption) => parseFloat(getComputedStyle(caption).fontSize))).toBeGreaterThanOrEqual(20);
      expect(await page.locator(".full .control").count()).toBeGreaterThan(0);
    }
  });
}

test("a canvas that is no longer shown gives its pixels back", async ({ page, open }) => {
  await open("haven");
  await expect.poll(() => page.locator("canvas").first().evaluate((canvas) => canvas.width)).toBeGreaterThan(300);
  const canvases = await page.evaluateHandle(() => [...document.querySelectorAll("canvas")]);
  await page.getByRole("link", { name: "Lessons" }).click();
  await expect.poll(() => canvases.evaluate((all) => all.filter((canvas) => canvas.width * canvas.height > 0).length)).toBe(0);
});
