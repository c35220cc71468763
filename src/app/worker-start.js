// Runs in the importer's worker. Posts numbers for progress, then bytes for the outcome or a string for a failure.

/**
 * The single-file build puts the glue code before this script and sends the module with each job.
 * @param {Uint8Array | undefined} embedded
 */
async function load(embedded) {
  if (!embedded) importScripts("import-worker.js");
  await wasm_bindgen({ module_or_path: embedded ?? "import-worker_bg.wasm" });
}

/** @type {Promise<void> | undefined} */
let loaded;

/** @param {MessageEvent<{ file: Blob, answers: Uint8Array, embedded?: Uint8Array }>} event */
async function read({ data: { file, answers, embedded } }) {
  let failure = "the importer could not be loaded; check the connection and try again";
  try {
    await (loaded ??= load(embedded));
    failure = "the browser could not open it; it may be a folder, or have moved";
    const bytes = new Uint8Array(await file.arrayBuffer());
    failure = "it is damaged, or needs more memory than the browser allows";
    const outcome = wasm_bindgen.read_file(bytes, answers, (share) => postMessage(share));
    postMessage(outcome, { transfer: [outcome.buffer] });
  } catch {
    postMessage(failure);
  }
}

addEventListener("message", read);
