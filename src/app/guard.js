// Says why the app cannot run, or has stopped. It runs before all else and is ES5, so that any browser can.

/* exported cdsLabGuard */
var cdsLabGuard = (function () {
  // scripts/lib/bundle.js compiles for these, and docs/embedding.md derives them.
  var OLDEST = "Chrome or Edge 111, Firefox 121 or Safari 16.4";

  // A module with two results, one of them a reference, that also extends a sign, truncates and fills memory.
  var WASM_PROBE = [
    0, 97, 115, 109, 1, 0, 0, 0, 1, 6, 1, 96, 0, 2, 127, 111, 3, 2, 1, 0, 5, 3, 1, 0, 0, 10, 23, 1, 21, 0,
    65, 0, 65, 0, 65, 0, 252, 11, 0, 67, 0, 0, 0, 0, 252, 0, 192, 208, 111, 11
  ];

  var fragment = location.hash;
  var isStopped = false;

  /** @param {string} id */
  function element(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
  }

  /** @param {() => void} action */
  function whenParsed(action) {
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", action);
    else action();
  }

  /** The page's address without its fragment, or the empty last parameter that marks the Share dialog's preview. */
  function address() {
    var whole = location.href.split("#")[0];
    return whole.indexOf("?") < 0 ? whole : whole.replace(/&+$/, "").replace(/^([^?]*)\?$/, "$1");
  }

  function reload() {
    location.reload();
  }

  function reset() {
    location.hash = (/^#\/\w*/.exec(fragment) || ["#/"])[0] + (/[?&]embed=1/.test(fragment) ? "?embed=1" : "");
    reload();
  }

  /**
   * Replaces the app with an explanation, so that nothing stale stays on screen.
   * @param {string} heading
   * @param {string} cause
   * @param {{ label: string, action: () => void }} [remedy]
   */
  function stop(heading, cause, remedy) {
    if (isStopped) return;
    isStopped = true;
    whenParsed(function () {
      var dialog = document.querySelector("dialog");
      var template = /** @type {HTMLTemplateElement} */ (element("stopped"));
      if (dialog) dialog.close();
      element("loading").setAttribute("hidden", "");
      element("app").setAttribute("hidden", "");
      document.body.appendChild(/** @type {Element} */ ((template.content || template).querySelector("main")));
      element("stopped-heading").textContent = heading;
      element("stopped-cause").textContent = cause;
      /** @type {HTMLInputElement} */ (element("stopped-link")).value = address() + fragment;
      if (address().indexOf("?") >= 0) element("stopped-query").removeAttribute("hidden");
      if (!remedy) return;
      element("stopped-remedy").textContent = remedy.label;
      element("stopped-remedy").onclick = remedy.action;
      element("stopped-remedy").removeAttribute("hidden");
    });
  }

  /**
   * Asks the host again for files that did not load. Each release names its files anew, and a host answers for an old
   * name with an error or with its front page.
   * @param {string[]} urls
   * @returns {Promise<"gone" | "unreachable" | "there">}
   */
  function lookFor(urls) {
    /** @param {string} url */
    function ask(url) {
      return fetch(url, { method: "HEAD", cache: "no-store" });
    }
    /** @param {Response} response */
    function isGone(response) {
      return response.ok ? /html/.test(response.headers.get("content-type") || "") : [403, 404, 410].indexOf(response.status) >= 0;
    }
    return Promise.all(urls.map(ask)).then(
      function (responses) {
        return responses.some(isGone) ? "gone" : "there";
      },
      function () {
        return "unreachable";
      }
    );
  }

  /**
   * @param {string[]} urls the files that may be at fault
   * @param {unknown} error
   */
  function couldNotStart(urls, error) {
    if (isStopped) return;
    lookFor(urls).then(function (state) {
      var remedy = { label: "Reload", action: reload };
      var advice = "Check the connection and reload. From disk or in a sandboxed frame, use cds-lab.html.";
      if (state === "gone") {
        advice = "A file that this copy of the page needs is no longer on the site. Reload to get the new version; ";
        return stop("CDS Lab has been updated", advice + "if that does not help, the site is incomplete.", remedy);
      }
      if (error instanceof WebAssembly.CompileError) {
        advice = "The browser refused its WebAssembly. It may be too old (" + OLDEST + " will do), or the host may forbid it.";
      }
      stop("CDS Lab could not start", advice + " (" + error + ")", remedy);
    });
  }

  function isRecentEnough() {
    try {
      return (
        CSS.supports("selector(:has(a))") &&
        CSS.supports("color", "color-mix(in srgb, red, blue)") &&
        matchMedia("(width >= 0px)").matches &&
        [window.MathMLElement, window.HTMLDialogElement, window.ResizeObserver, [].at].every(Boolean) &&
        (typeof WebAssembly !== "object" || WebAssembly.validate(new Uint8Array(WASM_PROBE)))
      );
    } catch (_) {
      return false;
    }
  }

  document.documentElement.className = parent === window ? "guarded" : "guarded framed";
  whenParsed(function () {
    document.body.removeChild(element("unguarded"));
  });

  if (!isRecentEnough()) {
    stop("This browser is too old for CDS Lab", "It needs at least " + OLDEST + ". Update this browser, or open the link in another.");
  } else if (typeof WebAssembly !== "object") {
    stop("CDS Lab needs WebAssembly, which is off in this browser", "Turn it on for this site, or use another browser.");
  }

  /** @param {Event} event */
  function noteMissingFile(event) {
    var tag = event.target;
    var url = tag instanceof HTMLScriptElement ? tag.src : tag instanceof HTMLLinkElement && tag.rel === "stylesheet" ? tag.href : "";
    // Hosts and extensions add files of their own, which the page's policy refuses. Ours have relative addresses.
    var written = url && /** @type {Element} */ (tag).getAttribute(tag instanceof HTMLScriptElement ? "src" : "href");
    if (written && !/^(\/|[\w-]+:)/.test(written)) couldNotStart([url], written + " did not load");
  }
  addEventListener("error", noteMissingFile, true);

  return {
    address: address,
    couldNotStart: couldNotStart,
    lookFor: lookFor,
    /** @param {unknown} cause */
    crashed: function (cause) {
      stop("CDS Lab hit an error and has stopped", String(cause), { label: "Reset this page", action: reset });
    },
    isStopped: function () {
      return isStopped;
    },
    /** @param {string} current */
    remember: function (current) {
      fragment = current;
    }
  };
})();
