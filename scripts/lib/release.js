// Turns what Trunk has built into the site and the single file. Usage: node release.js FOLDER [PUBLIC_URL]
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bundled } from "./bundle.js";
import { hashedName, withHashedNames } from "./hashed-names.js";
import { singleFile } from "./single-file.js";

const [folder, publicUrl] = process.argv.slice(2);
const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => statSync(join(folder, name)).isFile());
/** @param {string} name */
const read = (name) => bundled(join(folder, name));

const files = withHashedNames("index.html", names, read);
files.set("cds-lab.html", Buffer.from(singleFile(read)));

// Open Graph takes only a whole address. There is no og:url, which would replace a shared link and lose its scenario.
if (publicUrl) {
  const picture = readFileSync(new URL("../../docs/screenshot.png", import.meta.url));
  const name = hashedName("preview.png", picture);
  const address = new URL(name, publicUrl.replace(/\/?$/, "/")).href.replaceAll("&", "&amp;");
  const tags = `<meta property="og:image" content="${address}"><meta name="twitter:card" content="summary_large_image">`;
  files.set(name, picture);
  files.set("index.html", Buffer.from(String(files.get("index.html")).replace("<title>", (title) => tags + title)));
}

for (const name of names) rmSync(join(folder, name));
for (const [name, bytes] of files) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), bytes);
}
