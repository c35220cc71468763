// Starts the app and its worker, and tells a host page how tall the app is, except while a figure has the screen.
(() => {
  // Without the guard, the page's own text says that its files are missing.
  if (typeof cdsLabGuard === "undefined" || cdsLabGuard.isStopped()) return;
  const { address, couldNotStart, crashed, lookFor, remember } = cdsLabGuard;
  const moduleUrl = document.currentScript?.dataset.wasm ?? "";
  // The build puts a hash into each of these names.
  const WORKER = { script: "worker-start.js", glue: "import-worker.js", module: "import-worker_bg.wasm" };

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

  /**
   * Ends the job in hand as the worker itself would: with a string.
   * @param {Worker} worker
   * @param {string} reason
   */
  const failJob = (worker, reason) => worker.dispatchEvent(new MessageEvent("message", { data: reason }));

  const WHY_NO_WORKER = {
    gone: "CDS Lab has been updated since this tab was opened; reload the page, which keeps your settings, and choose this file again",
    unreachable: "the importer could not be loaded; check the connection and try again",
    there: "the importer could not be started; try again, or reload the page",
  };

  function startWorker() {
    const code = embedded("embedded-worker");
    const worker = new Worker(code ? URL.createObjectURL(new Blob([code], { type: "text/javascript" })) : WORKER.script);
    /** @param {Event} event */
    async function explain(event) {
      event.preventDefault();
      event.stopImmediatePropagation();
      failJob(worker, WHY_NO_WORKER[await lookFor(code ? [] : Object.values(WORKER))]);
    }
    worker.addEventListener("error", explain);
    worker.addEventListener("message", (event) => event.data === null && explain(event));
    return worker;
  }

  /**
   * The page reads the file, because in WebKit a worker of a page from disk may not.
   * @param {Worker} worker
   * @param {Blob} file
   * @param {Uint8Array} request
   */
  async function sendJob(worker, file, request) {
    try {
      const [buffer, module] = [await file.arrayBuffer(), embedded("embedded-importer")];
      const importer = module ? { module } : WORKER;
      worker.postMessage({ buffer, request, importer }, module ? [buffer, module.buffer] : [buffer]);
    } catch {
      failJob(worker, "the browser could not open it; it may be a folder, or have moved");
    }
  }

  /** @type {"pending" | "granted" | "refused" | undefined} */
  let screenRequest;

  /** @param {() => void} then */
  async function requestScreen(then) {
    screenRequest = "pending";
    try {
      await document.documentElement.requestFullscreen();
      screenRequest = "granted";
    } catch {
      // An iPhone or a frame may refuse, and the figure then fills the window instead.
      screenRequest = "refused";
    }
    reportHeight();
    then();
  }

  function returnScreen() {
    if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    if (screenRequest !== "refused" || parent === window) return;
    // The frame shrank to the figure, and the reader's place exists again only once its host has let it grow.
    const showPlace = () => document.querySelector(".enlarge:focus")?.scrollIntoView({ block: "center" });
    addEventListener("resize", showPlace, { once: true, signal: AbortSignal.timeout(5000) });
  }

  /** Whether a page of another origin frames this one. Browsers may then give the frame storage of its own. */
  function isGuest() {
    try {
      return top?.origin !== origin;
    } catch {
      return true;
    }
  }

  Object.assign(globalThis, { cdsLab: { address, crashed, isGuest, remember, requestScreen, returnScreen, sendJob, startWorker } });

  // An exception that passes through the module leaves it half way through an update. Extensions' errors do not.
  /** @param {unknown} error */
  const stopIfOurs = (error) => error instanceof Error && /wasm/i.test(error.stack ?? "") && crashed(error);
  addEventListener("error", (event) => stopIfOurs(event.error));
  addEventListener("unhandledrejection", (event) => stopIfOurs(event.reason));

  let screenful = 0;

  function reportHeight() {
    // A host that followed the lone figure's height would shorten its page, and lose the reader's place in it.
    if (parent === window || screenRequest === "pending" || document.fullscreenElement) return;
    const content = Math.ceil(document.body.getBoundingClientRect().height);
    // Without embed=1, a narrow page keeps its controls at the foot of the frame, which must stay in view.
    const scrolls = !document.querySelector(".site.embedded") && matchMedia("(width < 48rem)").matches;
    // A frame that its host has hidden has no content, and must not come back without a height.
    if (content > 0) parent.postMessage({ subject: "lti.frameResize", height: scrolls ? screenful : content }, "*");
  }

  function fitFrame() {
    screenful = Math.max(innerHeight, 600);
    new ResizeObserver(reportHeight).observe(document.body);
  }

  async function start() {
    const loading = /** @type {HTMLElement} */ (document.getElementById("loading"));
    const module = embedded("embedded-app");
    loading.hidden = false;
    try {
      await wasm_bindgen({ module_or_path: module ?? moduleUrl });
    } catch (error) {
      return couldNotStart(module ? [] : [moduleUrl], error);
    }
    loading.hidden = true;
    // Not before now: the frame would shrink to the loading message, and its host's page would jump twice.
    if (parent !== window) fitFrame();
  }

  start();
})();
