// Starts the app, and does the few things that must work without it or after it has failed.
(() => {
  const moduleUrl = document.currentScript?.dataset.wasm;
  /** @param {string} id */
  const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

  /**
   * The bytes of a block that the single-file build embeds.
   * @param {string} id
   */
  function embedded(id) {
    const block = document.getElementById(id);
    if (!block) return undefined;
    const text = atob(block.textContent ?? "");
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    return bytes;
  }

  let fragment = location.hash;

  /**
   * Replaces the app with an explanation, so that nothing stale stays on screen.
   * @param {string} heading
   * @param {unknown} cause
   */
  function stop(heading, cause) {
    if (document.getElementById("stopped-cause")) return;
    document.querySelector("dialog")?.close();
    for (const id of ["loading", "app"]) element(id).hidden = true;
    document.body.append(/** @type {HTMLTemplateElement} */ (element("stopped")).content);
    element("stopped-heading").textContent = heading;
    element("stopped-cause").textContent = String(cause);
    /** @type {HTMLInputElement} */ (element("stopped-link")).value = location.href.split("#")[0] + fragment;
    element("stopped-reset").onclick = () => {
      location.hash = (/^#\/\w*/.exec(fragment)?.[0] ?? "#/") + (/[?&]embed=1/.test(fragment) ? "?embed=1" : "");
      location.reload();
    };
  }

  /** @param {unknown} cause */
  const crashed = (cause) => stop("CDS Lab hit an error and has stopped", cause);

  Object.assign(globalThis, {
    cdsLab: {
      crashed,
      /** @param {string} current */
      remember: (current) => (fragment = current),
      startWorker() {
        const code = embedded("embedded-worker");
        return new Worker(code ? URL.createObjectURL(new Blob([code], { type: "text/javascript" })) : "worker-start.js");
      },
      /** @type {(worker: Worker, file: Blob, answers: Uint8Array) => void} */
      sendJob: (worker, file, answers) => worker.postMessage({ file, answers, embedded: embedded("embedded-importer") }),
    },
  });

  // An exception that passes through the module leaves it half way through an update. Extensions' errors do not.
  /** @param {unknown} error */
  const stopIfOurs = (error) => error instanceof Error && /wasm/i.test(error.stack ?? "") && crashed(error);
  addEventListener("error", (event) => stopIfOurs(event.error));
  addEventListener("unhandledrejection", (event) => stopIfOurs(event.reason));

  if (parent !== window) {
    const report = () => Math.ceil(document.body.getBoundingClientRect().height);
    new ResizeObserver(() => parent.postMessage({ subject: "lti.frameResize", height: report() }, "*")).observe(document.body);
  }

  async function start() {
    await wasm_bindgen({ module_or_path: embedded("embedded-app") ?? moduleUrl });
    element("loading").hidden = true;
  }

  element("loading").hidden = false;
  if (typeof WebAssembly !== "object") {
    stop("CDS Lab needs WebAssembly, which is off in this browser", "Turn it on for this site, or use another browser.");
  } else {
    const advice = "Check the connection and reload. From disk or in a sandboxed frame, use cds-lab.html.";
    start().catch((error) => stop("CDS Lab could not start", `${advice} (${error})`));
  }
})();
