// Comparing, exporting, printing and the lessons.
import { box, button, download, enter, expect, expectOutputs, figure, fragment, picture, test } from "./support.js";

test("a pinned scenario stays in the charts, the outputs and the link @firefox", async ({ page, open }) => {
  await open("issuer?book=30");
  await button(page, "Pin to compare").click();
  await box(page, "rule").selectOption("frozen");
  await expect.poll(() => fragment(page)).toBe("#/issuer?book=30&rule=frozen&pin=1&pin.book=30");
  await page.reload();
  await expect(page.locator(".tile").first()).toContainText("+21.5 bp from pinned");
  await expect(page.locator("body")).toHaveAttribute("aria-busy", "false");
  await expect(page.locator("figure", { hasText: "Pinned (faint)" })).toHaveCount(await page.locator("figure").count());
  const compared = await picture(page, "ask");
  await button(page, "Unpin").click();
  await expect.poll(() => picture(page, "ask")).not.toBe(compared);
});

test("a figure downloads as PNG, SVG and CSV, and shows its data", async ({ page, open }) => {
  await open("issuer?sigma=1&book=30");
  const card = figure(page, "ask");
  const png = await download(page, button(card, "PNG"));
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 2400]);

  const svg = String(await download(page, button(card, "SVG")));
  const words = await page.evaluate((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.textContent, svg);
  for (const part of ["What the seller asks", "Capital\u00a0−10", "C\u00a0=\u00a030", "Pavlov, Schwartz and Wachter"]) expect(words).toContain(part);

  const last = String(await download(page, button(card, "CSV"))).trim().split("\r\n").at(-1).split(",");
  expect(last[0]).toBe("100");
  expect(Number(last[1])).toBeCloseTo(153.927682938, 8);
  await button(card, "Data table").click();
  await expect(card.getByRole("row").last()).toContainText("153.928");
});

test("a printed page has its parameters and charts, and no controls", async ({ page, open }) => {
  await open("haven?x=0.2");
  await page.emulateMedia({ media: "print", colorScheme: "dark" });
  await expect(page.locator(".printed-parameters")).toContainText("x = 0.2");
  await expect(page.locator("button:visible, input:visible, nav:visible")).toHaveCount(0);
  await expect(page.locator("canvas:visible")).toHaveCount(6);
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("every lesson runs to its end, and each step has a link", async ({ page, open }) => {
  await open("lessons");
  await page.getByRole("link", { name: "Behind the headline" }).click();
  const [links, next] = [new Set(), page.locator(".lesson .next")];
  // The address changes with the click, while the lesson's page may still be on its way.
  while ((await fragment(page)).includes("lesson=")) {
    await expect(page.locator(".lesson")).toBeVisible();
    links.add(await fragment(page));
    await expect(page.locator("figure")).toHaveCount(1);
    await expect(page.locator(".answer, .takeaway, output, .caption, .legend, .finding, table, [data-handle], .levers input:enabled")).toHaveCount(0);
    await button(page, "It falls").click();
    await expect(page.locator(".answer")).toContainText(/^(Right|You said that it falls)\. .* (rises from|falls from|goes from|stays at) −?\d/);
    await expect(page.locator(".answer")).not.toContainText("differ from the lesson's");
    await expect(page.locator("output, .caption")).toHaveCount(2);
    await expect(page.locator(".takeaway")).toHaveCount((await next.innerText()) === "Next step" ? 0 : 1);
    await next.click();
    await expect(next).toHaveCount(0);
  }
  expect(new Set([...links].map((link) => /lesson=(\w+)/.exec(link)[1])).size).toBe(10);
  expect(links.size).toBe(42);
});

test("a lesson's answer follows the controls @firefox", async ({ page, open }) => {
  await open("issuer?lesson=hump&step=3");
  await button(page, "It rises").click();
  await expect(page.locator(".answer")).toContainText("Right. Seller's ask rises from 248.6 bp to 266.1 bp.");
  await enter(page, "book", "100");
  await expect(page.locator(".answer")).toContainText("falls from 248.6 bp to 166.2 bp. Your settings");
});

test("a step's chart shows and reads nothing until the student commits, and the page is a click away", async ({ page, open }) => {
  await open("issuer?lesson=undercharge&step=1");
  const canvas = page.locator("canvas");
  const colouredPixels = () =>
    canvas.evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((red, at) => at % 4 === 0 && data[at + 3] > 200 && Math.abs(red - data[at + 2]) > 80).length;
    });
  await canvas.press("End");
  await expect(page.locator(".readout")).toHaveCount(0);
  expect(await colouredPixels()).toBe(0);
  await expect(page.locator("main")).not.toContainText(/172|less than the expected loss/);
  await button(page, "It rises").click();
  await expect(page.locator(".answer")).toContainText("You said that it rises. Seller's ask falls from 244.5 bp to 172.6 bp.");
  await expect.poll(colouredPixels).toBeGreaterThan(500);
  await button(page, "Show the whole page").click();
  await expectOutputs(page, { fair_premium: 0.025 });
  await expect(page.locator(".answer")).toBeVisible();
});

test("a page jumps between its sections, folds rare controls until a link sets one, and shows a figure's equation", async ({ page, open }) => {
  await open("issuer");
  await expect(box(page, "seed")).toBeHidden();
  await page.locator(".jumps button").last().click();
  await expect(page.locator(".part h2").last()).toBeFocused();
  await expect(page.locator(".part h2").last()).toBeInViewport();
  await button(figure(page, "ask"), "Equation").click();
  await expect(figure(page, "ask").locator("math").first()).toBeVisible();
  await open("issuer?seed=3");
  await expect(box(page, "seed")).toBeVisible();
});
