// Course pages on a second origin, the sandboxed frame and the file from disk.
import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { serveFolder } from "../../scripts/lib/static-server.js";
import { button, download, enter, evidenceReference, expect, expectOutputs, figure, path, SYNTHETIC, test as base, upload } from "./support.js";

/** The lines that the manual gives to authors. */
const RESIZER = /```html\n(<script>[^]*?<\/script>)/.exec(readFileSync(path("docs/embedding.md"), "utf8"))[1];

const test = base.extend({
  course: async ({ page }, use, { outputDir }) => {
    mkdirSync(outputDir, { recursive: true });
    const host = await serveFolder(outputDir, 0);
    await use(async (body) => {
      writeFileSync(join(outputDir, "index.html"), `<!doctype html><title>Week 3</title>${RESIZER}${body}`);
      await page.goto(host.url);
    });
    host.close();
  },
});

async function useWholeApp(scope) {
  await enter(scope, "book", "30");
  await expectOutputs(scope, { ask: 0.023403076437 });
  await scope.getByRole("link", { name: "Evidence" }).click();
  // Firefox's driver cannot choose a file for a sandboxed frame, so the file is made there.
  await scope.locator("input[type=file]").evaluate((input, text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "synthetic.csv"));
    input.files = transfer.files;
    input.dispatchEvent(new Event("change"));
  }, readFileSync(SYNTHETIC, "utf8"));
  await expectOutputs(scope, evidenceReference());
}

test("the Share dialog's code gives an embed with only the chosen figure and controls @firefox", async ({ page, open, course, site }) => {
  await open("issuer?rule=frozen");
  await button(page, "Share").click();
  await page.getByLabel("What to embed").selectOption("bid");
  await button(page, "None").click();
  await page.getByRole("checkbox", { name: "Business risk" }).check();
  await expect(page.frameLocator("dialog iframe").locator("input[type=range]")).toHaveCount(1);
  const code = await page.getByLabel("Embed code").inputValue();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);

  await course(code);
  const embed = page.frameLocator("iframe");
  await expect(embed.locator("figure")).toHaveAttribute("data-figure", "bid");
  await expect(embed.locator("nav, select")).toHaveCount(0);
  await enter(embed, "sigma", "2");
  await expect(embed.getByRole("link", { name: "Open in CDS Lab" })).toHaveAttribute("href", `${site}index.html#/issuer?sigma=2&rule=frozen`);
});

test("several embeds are independent, fit their content and leave the host's history alone @firefox", async ({ page, course, site }) => {
  const links = ["haven?embed=1", "haven?embed=1&pd=0", "cva?embed=1&figure=loop&controls=none"];
  await course(links.map((link) => `<iframe src="${site}#/${link}" width="100%" height="50" style="border:0"></iframe>`).join(""));
  const frames = links.map((_, index) => page.frameLocator("iframe").nth(index));
  const steps = await page.evaluate(() => history.length);
  await enter(frames[0], "x", "0.08");
  await expectOutputs(frames[0], { regime: "none" });
  await expectOutputs(frames[1], { premium: 0.00416 });
  for (const frame of frames) {
    await frame.locator("footer").scrollIntoViewIfNeeded();
    await expect.poll(() => frame.locator("html").evaluate((html) => Math.abs(html.offsetHeight - innerHeight))).toBeLessThanOrEqual(1);
  }
  await expect(figure(frames[2], "loop")).toContainText("the bank starts to hedge");
  expect(await page.evaluate(() => history.length)).toBe(steps);
});

test.describe("a figure's full screen, far down a course page", () => {
  const heightOf = (page) => page.locator("iframe").evaluate((frame) => frame.offsetHeight);
  const hasScreen = (page) => page.evaluate(() => document.fullscreenElement !== null);

  async function scrollToLastFigure({ page, course, site }, allow) {
    await course(`<p style="height:900px">Notes</p><iframe src="${site}#/haven?embed=1" width="100%" height="620" allow="${allow}"></iframe>`);
    const embed = page.frameLocator("iframe");
    // Chromium lays out no frame of another origin until it is in view.
    await page.evaluate(() => scrollTo(0, 900));
    await expect.poll(() => heightOf(page)).toBeGreaterThan(1500);
    const enlarge = button(embed, "Full screen").last();
    await enlarge.evaluate((element) => element.scrollIntoView({ block: "center" }));
    await expect(enlarge).toBeInViewport();
    return { embed, enlarge };
  }

  for (const [how, leave] of [
    ["its button", (page) => button(page.frameLocator("iframe"), "Exit full screen").click()],
    ["the browser", (page) => page.evaluate(() => document.exitFullscreen())],
  ]) {
    test(`returns the reader to their place when left by ${how} @firefox`, async ({ page, course, site }) => {
      const { embed, enlarge } = await scrollToLastFigure({ page, course, site }, "fullscreen");
      const [height, place] = [await heightOf(page), await page.evaluate(() => scrollY)];
      await page.evaluate(() => {
        globalThis.heights = [];
        addEventListener("message", ({ data }) => globalThis.heights.push(data.height));
      });
      await enlarge.click();
      await expect.poll(() => hasScreen(page)).toBe(true);
      await expect(button(embed, "Exit full screen")).toBeFocused();
      await leave(page);
      await expect.poll(() => hasScreen(page)).toBe(false);
      await expect(enlarge).toBeFocused();
      await expect(enlarge).toBeInViewport();
      await expect.poll(async () => Math.abs((await page.evaluate(() => scrollY)) - place)).toBeLessThan(50);
      expect(Math.min(height, ...(await page.evaluate(() => globalThis.heights)))).toBeGreaterThan(0.9 * height);
    });
  }

  test("fits the frame to the figure where the screen is refused", async ({ page, course, site }) => {
    const { embed, enlarge } = await scrollToLastFigure({ page, course, site }, "");
    await enlarge.click();
    await expect.poll(() => heightOf(page)).toBeLessThan(900);
    await expect(button(embed, "Exit full screen")).toBeInViewport();
    await button(embed, "Exit full screen").click();
    await expect.poll(() => heightOf(page)).toBeGreaterThan(1500);
    await expect(enlarge).toBeInViewport();
  });
});

test("an embed says that its data may not reach the site, and saves a study that does", async ({ page, course, site, open }) => {
  await course(`<iframe src="${site}#/evidence?embed=1" width="100%" height="620"></iframe>`);
  const embed = page.frameLocator("iframe");
  await expect(embed.locator("footer")).toHaveText("Open in CDS Lab");
  await upload(embed, SYNTHETIC);
  await expect(embed.locator(".source")).toContainText("own site may be unable to show or delete them");
  await expect(embed.locator("footer")).toContainText("The link below may not carry your data");
  const buffer = await download(page, button(embed.locator("footer"), "Save study"));
  await button(embed, "Forget my data").click();
  await expect(embed.locator("footer")).toHaveText("Open in CDS Lab");

  await open("evidence?embed=1");
  await upload(page, { name: "mine.cdslab", mimeType: "text/plain", buffer });
  await expectOutputs(page, evidenceReference());
  await expect(page.locator(".source")).toContainText("Your data are kept in this browser only.");
  await expect(page.locator("footer")).toHaveText("Open in CDS Lab");
});

test("the single file works in a frame that allows only scripts @firefox", async ({ page, course, site }) => {
  await course(`<iframe sandbox="allow-scripts" src="${site}cds-lab.html#/issuer" width="1200" height="700"></iframe>`);
  await useWholeApp(page.frameLocator("iframe"));
});

test("the single file works from disk with no network @firefox", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => /^http/.test(request.url()) && requests.push(request.url()));
  await page.goto(`${pathToFileURL(path("dist/cds-lab.html"))}#/issuer`);
  await useWholeApp(page);
  await button(page, "Share").click();
  await expect(page.frameLocator("dialog iframe").getByRole("link", { name: "Open in CDS Lab" })).toBeAttached();
  expect(requests).toEqual([]);
});

test("in a sandbox without scripts, as Canvas shows an upload, the page names that cause", async ({ page, course, site }) => {
  await course(`<iframe sandbox="allow-same-origin" src="${site}cds-lab.html" width="800" height="600"></iframe>`);
  await expect(page.frameLocator("iframe").getByRole("heading")).toHaveText("CDS Lab needs JavaScript");
  expect(await page.frameLocator("iframe").locator("body").innerText()).toContain("Canvas and others run no script in an uploaded file");
});

test("the embed code survives pandoc's embedding of resources, as in Quarto and R Markdown @full", async ({ page, open, course }) => {
  await open("issuer?book=30");
  await button(page, "Share").click();
  const code = await page.getByLabel("Embed code").inputValue();
  const flag = String(execFileSync("pandoc", ["--help"])).includes("--embed-resources") ? "--embed-resources" : "--self-contained";
  // Pandoc may fetch from this process's own server, so the process must stay free to answer.
  function render(markdown) {
    const run = promisify(execFile)("pandoc", ["--quiet", "--standalone", flag, "--metadata", "title=Week 3"]);
    run.child.stdin.end(markdown);
    return run.then(({ stdout }) => stdout);
  }
  expect(await render(code.replace(' data-external="1"', ""))).toMatch(/<iframe[^>]*src="data:/);
  for (const markdown of [code, `\`\`\`{=html}\n${code}\n\`\`\``]) {
    await course(await render(markdown));
    await expectOutputs(page.frameLocator("iframe"), { ask: 0.023403076437 });
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 } });
  const frameOf = (address) => `<iframe src="${address}" width="100%" height="620" style="border:0"></iframe>`;
  const heightOf = (page) => page.locator("iframe").evaluate((frame) => frame.offsetHeight);
  /** Long enough for several rounds of resizing. */
  const settle = (frame) =>
    frame.locator("html").evaluate(async () => {
      for (let round = 0; round < 20; round++) await new Promise(requestAnimationFrame);
    });

  test("an embed keeps its height while it loads, then fits", async ({ page, course, site }) => {
    let arrive;
    const arrival = new Promise((resolve) => (arrive = resolve));
    await page.route("**/*.wasm", (route) => arrival.then(() => route.continue()));
    const loaded = course(frameOf(`${site}#/issuer?embed=1`));
    const frame = page.frameLocator("iframe");
    await expect(frame.getByText("Loading CDS Lab")).toBeVisible();
    await settle(frame);
    expect(await heightOf(page)).toBe(620);
    arrive();
    await loaded;
    await expect.poll(() => heightOf(page)).toBeGreaterThan(620);
  });

  test("a framed page without embed=1 keeps its height and its drawer in view, and fits only while it is wide", async ({ page, course, site }) => {
    await course(frameOf(`${site}#/haven`));
    const frame = page.frameLocator("iframe");
    await button(frame, "Parameters").click();
    await settle(frame);
    expect(await heightOf(page)).toBe(620);
    await expect(button(frame, "Parameters")).toBeInViewport();
    await page.setViewportSize({ width: 932, height: 360 });
    await expect.poll(() => heightOf(page)).toBeGreaterThan(620);
    await page.setViewportSize({ width: 360, height: 640 });
    await expect.poll(() => heightOf(page)).toBe(620);
  });
});
