// A loopback file server that behaves like a static host: gzip, real MIME types, nothing else.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, resolve, sep } from "node:path";
import { gzipSync } from "node:zlib";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * Serves `folder` under the path `prefix`. Port 0 picks a free one.
 * @param {string} folder
 * @param {number} port
 * @param {string} prefix
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serveFolder(folder, port, prefix = "/") {
  const root = resolve(folder);
  /** @type {Map<string, { plain: Buffer, zipped: Buffer }>} */
  const compressed = new Map();

  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname);
      const file = join(root, path.slice(prefix.length), path.endsWith("/") ? "index.html" : "");
      if (!path.startsWith(prefix) || !file.startsWith(root + sep)) throw new Error("outside the site");
      const plain = await readFile(file);
      let entry = compressed.get(file);
      if (!entry?.plain.equals(plain)) compressed.set(file, (entry = { plain, zipped: gzipSync(plain) }));
      const zip = String(request.headers["accept-encoding"]).includes("gzip");
      response.setHeader("content-type", TYPES[extname(file)] ?? "application/octet-stream");
      if (zip) response.setHeader("content-encoding", "gzip");
      response.end(zip ? entry.zipped : plain);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });

  return new Promise((done, failed) => {
    server.once("error", failed).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      done({ url: `http://127.0.0.1:${address.port}${prefix}`, close: () => server.close().closeAllConnections() });
    });
  });
}
