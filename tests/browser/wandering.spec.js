// Seeded random use. Views come and go here in orders that no scripted test thinks of.
import { expect, test } from "./support.js";

/** Runs in the page. Returns what it had just done if the app stopped or showed something that is not a number. */
async function wander(seed) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const all = (selector) => [...document.querySelectorAll(`#app :is(${selector})`)];
  const send = (element, type) => element?.dispatchEvent(new Event(type, { bubbles: true }));
  const write = (element, value, type) => element && send(Object.assign(element, { value }), type);
  const extras = ["", "embed=1", "pin=1", "figure=ask", "figure=regimes", "controls=sigma,x", "lesson=hump&step=2", "sigma=3", "x=1"];
  const files = ["date,cds,yield\n2020-01-01,1,2\n2020-01-08,2,1", "date,a\n01/02/2020,1\n03/04/2020,2", "nothing"];
  const actions = {
    follow: () => pick(all("a[href^='#']"))?.click(),
    press: () => pick(all("button").filter((button) => !/PNG|SVG|CSV|LaTeX|template|Share/.test(button.textContent)))?.click(),
    type: () => write(pick(all("[type=text], .control textarea")), pick(["0", "1", "0.001", "-5", "100", "1e4", "", "2,5%", "1Y 2\n5Y 9"]), "input"),
    slide: (slider = pick(all("[type=range]"))) => write(slider, pick([slider?.min, slider?.max, 0.5]), "input"),
    choose: (menu = pick(all("select"))) => write(menu, pick([...(menu?.options ?? [])])?.value, "change"),
    read: () => pick(all("canvas"))?.dispatchEvent(new KeyboardEvent("keydown", { key: pick(["End", "ArrowLeft", "ArrowUp"]) })),
    edit: () => (location.hash = `#/${pick(["quote", "issuer", "haven", "cva", "evidence", ""])}?${pick(extras)}&${pick(extras)}`),
    scroll: () => scrollTo(0, 2500 * random()),
    drop(dataTransfer = new DataTransfer()) {
      dataTransfer.items.add(new File([pick(files)], pick(["a.csv", "b.csv"])));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    },
  };
  const done = [];
  for (let step = 0; step < 300; step++) {
    done.push(`${pick(Object.keys(actions))} at ${location.hash}`);
    actions[done.at(-1).split(" ")[0]]();
    await new Promise((next) => setTimeout(next, random() < 0.3 ? 20 : 0));
    const cause = document.getElementById("stopped-cause")?.textContent;
    if (cause || /\bNaN\b/.test(document.getElementById("app").textContent)) return [cause, ...done.slice(-5)];
  }
  return [];
}

for (const seed of [1001, 2002, 3003]) {
  test(`300 random actions from seed ${seed} stop nothing`, async ({ page, open }) => {
    await open("issuer");
    expect(await page.evaluate(wander, seed)).toEqual([]);
  });
}
