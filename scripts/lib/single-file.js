// Folds a built site into one HTML file that needs no server. Usage: node single-file.js FOLDER
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const folder = process.argv[2];

/** @param {string} name */
const read = (name) => readFileSync(join(folder, name));

/**
 * Replaces every match, and fails if there is none: a silent miss would leave a file that only works online.
 * @param {string} text
 * @param {RegExp} pattern
 * @param {(...groups: string[]) => string} replacement
 */
function replace(text, pattern, replacement) {
  if (text.search(pattern) < 0) throw new Error(`index.html has nothing that matches ${pattern}`);
  return text.replace(pattern, (_, ...groups) => replacement(...groups));
}

/**
 * A block that the browser does not run; boot.js reads it by its id.
 * @param {string} id
 * @param {Buffer} bytes
 */
const dataBlock = (id, bytes) => `<script type="text/plain" id="${id}">${bytes.toString("base64")}</script>\n`;

/** @type {string[]} */
const hashes = [];
let html = read("index.html").toString();
const wasm = /data-wasm="([^"]+)"/.exec(html)?.[1] ?? "";
const blocks =
  dataBlock("embedded-app", read(wasm)) +
  dataBlock("embedded-worker", Buffer.concat([read("import-worker.js"), Buffer.from("\n"), read("worker-start.js")])) +
  dataBlock("embedded-importer", read("import-worker_bg.wasm"));

html = replace(html, /<link rel="?preload[^>]*>/g, () => "");
html = replace(html, /<link rel="stylesheet" href="([^"]+)"[^>]*>/g, (name) => `<style>${read(name)}</style>`);
html = replace(html, /<script [^>]*src="([^"]+)"[^>]*><\/script>/g, (name) => {
  const code = read(name).toString().replaceAll("</script", "<\\/script");
  hashes.push(`'sha256-${createHash("sha256").update(code).digest("base64")}'`);
  return `${hashes.length === 1 ? blocks : ""}<script>${code}</script>`;
});
html = replace(html, /script-src 'self'/, () => `script-src ${hashes.join(" ")}`);
html = replace(html, /style-src 'self'/, () => "style-src 'unsafe-inline'");
html = replace(html, /worker-src 'self'/, () => "worker-src blob:");

writeFileSync(join(folder, "cds-lab.html"), html);
