// What the Pages workflow must do before it publishes. Only GitHub can run it, so this reads its text.
import { deepEqual, match, ok } from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const read = (name) => readFileSync(new URL(`../../${name}`, import.meta.url), "utf8");
const WORKFLOW = read(".github/workflows/pages.yml");

/** Each action's first major version that has left Node 20. */
const OLDEST = { checkout: 5, "configure-pages": 6, cache: 5, "upload-pages-artifact": 5, "deploy-pages": 5 };

test("no action runs on Node 20", () => {
  const used = [...WORKFLOW.matchAll(/uses: actions\/([\w-]+)@v(\d+)/g)];
  deepEqual(used.map(([, name]) => name), Object.keys(OLDEST));
  for (const [line, name, major] of used) ok(Number(major) >= OLDEST[name], line);
});

test("Rust is pinned to a release that the crate supports", () => {
  const pinned = /RUSTUP_TOOLCHAIN: 1\.(\d+)\.\d+$/m.exec(WORKFLOW);
  ok(pinned, "no exact version");
  ok(Number(pinned[1]) >= Number(/^rust-version = "1\.(\d+)/m.exec(read("Cargo.toml"))[1]));
});

test("the native tests run on that Rust before anything is built or published", () => {
  match(WORKFLOW, /rustup toolchain install "\$RUSTUP_TOOLCHAIN"[^]*run: cargo test --locked\n[^]*run: scripts\/build[^]*needs: build/);
});
