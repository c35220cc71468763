// Problem sets, as a student and a lecturer use them.
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { box, button, download, enter, expect, expectOutputs, fragment, path, reference, test } from "./support.js";

const problem = (page, id) => page.locator(`[data-problem="${id}"]`);
const questions = (page) => page.locator("[data-problem] .statement").allTextContents();
const openTools = (page) => page.getByText("For lecturers").click();
const fixture = (student) => reference("problems_v1").filter((row) => row.student === student);
const HOSTILE = `<img src=x onerror=alert(1)> A&B=#%41+?"Ö".`;

async function check(card, text) {
  await card.getByRole("textbox").fill(text);
  await card.getByRole("textbox").press("Enter");
  return card.locator("[data-verdict]");
}

test("the browser gives an ID its released answers, whatever its case and accents' form", async ({ page, open }) => {
  for (const [student, typed] of [
    ["alice@x.edu", " ALICE@x.edu "],
    ["İpek Straße", "İPEK STRASSE".normalize("NFD")],
    ["ΟΔΥΣΣΕΥΣ 王芳", "οδυσσευς 王芳"],
  ]) {
    await open(`problems?set=all&student=${encodeURIComponent(typed)}`);
    await expect(box(page, "student")).toHaveValue(typed.trim());
    await expect(page.locator("[data-problem]")).toHaveCount(fixture(student).length);
    for (const row of fixture(student)) {
      await expect(await check(problem(page, row.problem), `${row.answer.replace(".", ",")} ${row.unit}`)).toHaveText(/^Right: /);
    }
  }
});

test("any ID stays text and survives a reload @firefox", async ({ page, open }) => {
  await open("problems");
  const examples = await questions(page);
  await enter(page, "student", HOSTILE);
  await expect.poll(() => fragment(page)).toMatch(/%2E$/);
  const own = await questions(page);
  expect(own).not.toEqual(examples);
  await page.reload();
  await expect(box(page, "student")).toHaveValue(HOSTILE);
  expect(await questions(page)).toEqual(own);
  await expect(page.locator("main img, main [role=alert]")).toHaveCount(0);
});

test("a student gets hints, the lab and a worked answer, and loses nothing by leaving", async ({ page, open, context }) => {
  await open("problems?student=alice%40x.edu");
  const answer = (id) => Number(fixture("alice@x.edu").find((row) => row.problem === id).answer);
  const [rate, book] = [problem(page, "walking_away"), problem(page, "ask_book")];
  await expect(await check(rate, String(answer("walking_away") / 1e4))).toContainText("wrong unit");
  await expect(await check(rate, "a lot")).toContainText("Type one number");
  await expect(await check(rate, `${answer("walking_away") / 100}%`)).toContainText("Right");

  await expect(book.getByRole("link")).toHaveAttribute("href", /#\/issuer\?book=10\b/);
  await button(book, "Worked answer").click();
  await expect(book).toContainText(answer("ask_book").toFixed(2));
  await expect(book.locator(".working p")).toHaveText(/\. The borrower is no safer than before: [^.]+\.$/);
  await expect(page.locator('dfn[data-term="Ask"]')).toHaveCount(1);
  const [lab] = await Promise.all([context.waitForEvent("page"), book.getByRole("link", { name: "See it in the lab" }).click()]);
  await expectOutputs(lab, { ask: /fall to (\d+) bp/.exec(await book.textContent())[1] / 1e4 });
  await lab.close();

  await page.getByRole("navigation", { name: "Pages" }).getByRole("link", { name: "Lessons" }).click();
  await page.goBack();
  await expect(rate.locator("[data-verdict]")).toContainText("Right");
  await box(page, "student").fill("x".repeat(201));
  await expect(page.getByRole("alert")).toContainText("up to 200 characters");
});

test("a lecturer picks problems and gets a link and files for them @firefox", async ({ page, open }) => {
  await open("problems?set=boundary&student=me");
  await openTools(page);
  await page.evaluate(() => (document.body.style.overflowAnchor = "none"));
  const tick = page.getByRole("checkbox", { name: "The sum paid at the start" });
  await tick.scrollIntoViewIfNeeded();
  const { y } = await tick.boundingBox();
  await tick.check();
  await expect(page.locator("[data-problem]")).toHaveCount(2);
  await expect.poll(async () => Math.abs((await tick.boundingBox()).y - y)).toBeLessThan(2);
  await expect(page.getByRole("textbox", { name: "Link", exact: true })).toHaveValue(/#\/problems\?set=boundary,upfront$/);
  await enter(page, "variants", "201");
  await button(page, "Moodle XML").click();
  await expect(page.getByRole("alert")).toContainText("from 1 to 200");
});

test("the files hold what the page shows, with IDs as text", async ({ page, open, context }) => {
  const name = HOSTILE.replace("%41", "");
  await open(`problems?student=${encodeURIComponent(`${name}-2`)}`);
  const shown = await questions(page);
  await openTools(page);
  await enter(page, "variants", "3");
  await box(page, "variant_name").fill(name);
  const xml = String(await download(page, button(page, "Moodle XML")));
  const second = await page.evaluate((xml) => {
    const parse = (text, type) => new DOMParser().parseFromString(text, type);
    const all = [...parse(xml, "text/xml").querySelectorAll("question[type=cloze]")];
    const own = all.filter((one) => one.querySelector("name").textContent.endsWith(`"Ö".-2)`));
    return own.map((one) => parse(one.querySelector("questiontext").textContent, "text/html").querySelector("p").textContent);
  }, xml);
  expect(second).toEqual(shown);
  expect(String(await download(page, button(page, "QTI package for Canvas"))).match(/<item /g)).toHaveLength(3 * shown.length);

  await box(page, "class_list").fill(`ALICE@x.edu\tAlice\n${HOSTILE}\n=1+1\nalice@x.edu\tAlice`);
  expect(String(await download(page, button(page, "Answer key as CSV")))).toContain("\r\n'=1+1,");
  await expect(page.getByText("for 3 students. Line 4 repeats an ID")).toBeVisible();
  const paper = await context.newPage();
  await paper.setContent(String(await download(page, button(page, "Sheets"))));
  await expect(paper.locator("bdi")).toHaveText(["ALICE@x.edu", HOSTILE, "=1+1"]);
  await paper.setContent(String(await download(page, button(page, "Answer key"))));
  const key = await paper.locator("tbody tr").first().locator("td").allTextContents();
  await paper.close();
  await box(page, "student").fill("alice@x.edu");
  for (const [place, answer] of key.entries()) {
    await expect(await check(page.locator("[data-problem]").nth(place), answer)).toContainText("Right: ");
  }
  expect(key).toHaveLength(shown.length);
});

test("the largest class shows progress and can be cancelled", async ({ page, open }) => {
  await open("problems?set=all");
  await openTools(page);
  await box(page, "class_list").evaluate((list) => {
    list.value = Array.from({ length: 1000 }, (_, number) => `s${number}`).join("\n");
    list.dispatchEvent(new Event("input"));
  });
  await button(page, "Sheets").click();
  await expect(page.getByRole("progressbar")).toHaveAttribute("value", /^0\.\d/);
  await button(page, "Cancel").dispatchEvent("click");
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(0);
});

test("a worker that cannot load is reported, and a second try works", async ({ page, open }) => {
  await open("problems?set=boundary");
  await openTools(page);
  await page.route(/worker-start/, (route) => route.abort());
  await button(page, "Moodle XML").click();
  await expect(page.getByRole("alert")).toContainText("could not be written");
  await page.unroute(/worker-start/);
  expect(String(await download(page, button(page, "Moodle XML")))).toContain("NUMERICAL");
});

test("the single file exports too, without its path", async ({ page }) => {
  await page.goto(`${pathToFileURL(path("dist/cds-lab.html"))}#/problems?set=ask_book`);
  await openTools(page);
  await expect(page.getByText("This copy has no web address")).toBeVisible();
  const xml = String(await download(page, button(page, "Moodle XML")));
  expect([xml.includes("#/issuer?"), xml.includes("file:")]).toEqual([true, false]);
});

test("an embed and a printout have the problems without the tools", async ({ page, open }) => {
  await open("problems?student=a&set=boundary&embed=1&controls=none");
  await expect(problem(page, "boundary")).toBeVisible();
  await expect(box(page, "student")).not.toBeEditable();
  await expect(page.getByText("For lecturers")).toHaveCount(0);
  await open("problems?student=a&set=boundary");
  await openTools(page);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByText("to within 0.05")).toBeVisible();
  await expect(page.locator(".lecturer")).toBeHidden();
});

for (const [colorScheme, width] of [["light", 360], ["dark", 1280]]) {
  test(`every state is accessible, ${colorScheme} at ${width} px`, async ({ page, open }) => {
    await page.setViewportSize({ width, height: 720 });
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await open("problems?student=alice%40x.edu");
    await check(problem(page, "naive_chance"), fixture("alice@x.edu")[0].answer);
    await check(problem(page, "ask_book"), "1");
    await button(problem(page, "ask_book"), "Worked answer").click();
    await openTools(page);
    await button(page, "Sheets").click();
    await expect(page.getByRole("alert")).toContainText("Paste a class list");
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => globalThis.axe.run({ rules: { "target-size": { enabled: true } } }));
    expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target}`))).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  });
}
