// Folds a built site into one HTML file that needs no server.
import { createHash } from "node:crypto";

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

/** @param {(name: string) => Buffer} read gives a file of the site, by its name without a hash */
export function singleFile(read) {
  let html = read("index.html").toString();
  const wasm = /data-wasm="([^"]+)"/.exec(html)?.[1] ?? "";
  let ending =
    dataBlock("embedded-app", read(wasm)) +
    dataBlock("embedded-worker", Buffer.concat([read("import-worker.js"), Buffer.from("\n"), read("worker-start.js")])) +
    dataBlock("embedded-importer", read("import-worker_bg.wasm"));
  /** @type {string[]} */
  const hashes = [];

  html = replace(html, /<link rel="?preload[^>]*>/g, () => "");
  html = replace(html, /script-src 'self'/, () => "script-src HASHES");
  html = replace(html, /style-src 'self'/, () => "style-src 'unsafe-inline'");
  html = replace(html, /worker-src 'self'/, () => "worker-src blob:");
  html = replace(html, /<link rel="stylesheet" href="([^"]+)"[^>]*>/g, (name) => `<style>${read(name)}</style>`);
  html = replace(html, /<script (defer\S* )?[^>]*src="([^"]+)"[^>]*><\/script>/g, (isDeferred, name) => {
    const code = read(name).toString().replaceAll("</script", "<\\/script");
    hashes.push(`'sha256-${createHash("sha256").update(code).digest("base64")}'`);
    if (!isDeferred) return `<script>${code}</script>`;
    // An inline script cannot be deferred, so it goes last.
    ending += `<script>${code}</script>`;
    return "";
  });
  html = replace(html, /script-src HASHES/, () => `script-src ${hashes.join(" ")}`);
  return replace(html, /<\/body>/, () => `${ending}</body>`);
}
