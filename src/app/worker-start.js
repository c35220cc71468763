// Runs in the importer's worker. Posts numbers for progress, then the bytes of a reply, or a string if it breaks.
// It posts null if it cannot load the importer, and boot.js finds out why.

/** @typedef {{ glue?: string, module: string | Uint8Array }} Importer The single file has its glue before this script. */

/** @param {Importer} importer */
async function load({ glue, module }) {
  if (glue) importScripts(glue);
  await wasm_bindgen({ module_or_path: module });
}

/** @type {Promise<void> | undefined} */
let loaded;

/** @param {MessageEvent<{ buffer: ArrayBuffer, request: Uint8Array, importer: Importer }>} event */
async function read({ data: { buffer, request, importer } }) {
  try {
    await (loaded ??= load(importer));
  } catch {
    return postMessage(null);
  }
  try {
    const report = (/** @type {number} */ share) => postMessage(share);
    const outcome = wasm_bindgen.answer(request, new Uint8Array(buffer), report);
    postMessage(outcome, { transfer: [outcome.buffer] });
  } catch {
    postMessage("it is damaged, or needs more memory than the browser allows");
  }
}

addEventListener("message", read);
