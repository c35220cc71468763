// Course pages on a second origin, the sandboxed frame and the file from disk.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { serveFolder } from "../../scripts/lib/static-server.js";
import { button, enter, evidenceReference, expect, expectOutputs, figure, path, SYNTHETIC, test as base } from "./support.js";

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
  await expect(figure(frames[2], "loop")).toContainText("Hedging starts");
  expect(await page.evaluate(() => history.length)).toBe(steps);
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
