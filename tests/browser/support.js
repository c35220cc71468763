// Serves the release build from a sub-folder, and fails any test in which the page throws or calls another host.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";
import { serveFolder } from "../../scripts/lib/static-server.js";

export { expect };
export const path = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
export const MODEL_PAGES = ["quote", "issuer", "market", "haven", "cva", "evidence"];

/** Charts are measured and drawn in the frame after they are built. */
const nextFrame = (page) => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

export const test = base.extend({
  site: [
    async ({ browserName: _ }, use) => {
      const site = await serveFolder(path("dist"), 0, "/courses/cds/");
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  problems: [
    async ({ page }, use) => {
      const problems = [];
      page.on("pageerror", (error) => problems.push(error.message));
      page.on("request", (request) => {
        if (/^https?:/.test(request.url()) && new URL(request.url()).hostname !== "127.0.0.1") problems.push(request.url());
      });
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
  open: async ({ page, site }, use) => {
    await use(async (link) => {
      await page.goto(`${site}index.html#/${link}`);
      // After a change of fragment, the last page's heading stands until the app has heard of it.
      await nextFrame(page);
      await page.locator("main h1").waitFor({ state: "attached" });
      await page.locator("body[aria-busy=true]").waitFor({ state: "detached" });
      await nextFrame(page);
    });
  },
});

export const output = (scope, name) => scope.locator(`output[name="${name}"]`);
export const box = (scope, key) => scope.locator(`[name="${key}"]:not(output)`);
export const slider = (scope, key) => scope.locator(`input[name="${key}"] + input[type=range]`);
export const figure = (scope, id) => scope.locator(`[data-figure="${id}"]`);
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const cell = (scope, name) => scope.locator(".grid").getByRole("button", { name });
export const picture = (scope, id) => figure(scope, id).locator("canvas").evaluate((canvas) => canvas.toDataURL());
export const fragment = (page) => page.evaluate(() => location.hash);

/** Types over a box's text, a key at a time. Playwright's own `fill` appends in Firefox. */
export async function enter(scope, key, text) {
  await box(scope, key).click();
  await box(scope, key).press("ControlOrMeta+a");
  await box(scope, key).pressSequentially(text);
}

export function reference(name) {
  const [header, ...lines] = readFileSync(path(`tests/reference/${name}.csv`), "utf8").trim().split(/\r?\n/);
  return lines.map((line) => Object.fromEntries(line.split(",").map((cell, index) => [header.split(",")[index], cell])));
}

/** Waits until each named output is within tolerance of a number, or equals a keyword or "" for undefined. */
export async function expectOutputs(scope, expected, relative = 1e-8, absolute = 1e-10) {
  const misses = async () => {
    const shown = await scope.locator("output").evaluateAll((all) => all.map((one) => [one.name, one.dataset.value]));
    const actual = Object.fromEntries(shown);
    const matches = ([name, value]) =>
      value === "" || Number.isNaN(Number(value))
        ? actual[name] === value
        : actual[name] && Math.abs(actual[name] - value) <= (name === "new_issue" ? 1e-6 : relative) * Math.abs(value) + absolute;
    return Object.entries(expected).filter((entry) => !matches(entry)).map(([name, value]) => `${name}: ${actual[name]}, not ${value}`);
  };
  await expect.poll(misses).toEqual([]);
}

export const evidenceReference = (prefix = "") =>
  Object.fromEntries(reference("evidence").filter((row) => row.output.startsWith(prefix)).map((row) => [row.output, row.value]));

export const textFile = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
export const upload = (scope, ...files) => scope.locator("input[type=file]").setInputFiles(files);
export const SYNTHETIC = path("tests/data/synthetic_sovereign.csv");

export async function download(page, trigger) {
  const [file] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return readFileSync(await file.path());
}
