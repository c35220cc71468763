// Usage: node serve.js FOLDER PORT
import { serveFolder } from "./static-server.js";

const [folder, port] = process.argv.slice(2);
try {
  const { url } = await serveFolder(folder, Number(port));
  console.log(`CDS Lab is at ${url} (Ctrl-C stops it)`);
} catch (error) {
  console.error(`error: cannot listen on port ${port}; choose another with --port. ${error}`);
  process.exit(1);
}
