// Keeps one study in IndexedDB. Each write is one transaction, so that two tabs cannot mix their studies.
(() => {
  const DATABASE = "cds-lab";
  const STORE = "studies";
  const KEY = "study";

  /** The revision that this tab last read or wrote. Any other is another tab's work. */
  let known = "";

  /** @type {Promise<IDBDatabase> | undefined} */
  let opened;

  /** @returns {Promise<IDBDatabase>} */
  const open = () =>
    new Promise((done, failed) => {
      const request = indexedDB.open(DATABASE, 1);
      request.onupgradeneeded = () => request.result.createObjectStore(STORE);
      request.onsuccess = () => {
        // An open connection would hold up the database's deletion.
        request.result.onversionchange = () => request.result.close();
        done(request.result);
      };
      request.onerror = () => failed(request.error);
    });

  /**
   * @param {IDBObjectStore} store
   * @param {{ revision: string, bytes: Uint8Array } | undefined} stored
   * @param {string} action
   * @param {Uint8Array} bytes
   * @returns {[outcome: string | Uint8Array, revision: string]}
   */
  function act(store, stored, action, bytes) {
    if (action === "load") return [stored?.bytes ?? "empty", stored?.revision ?? ""];
    if (action === "save" && stored && stored.revision !== known) return ["taken", known];
    if (bytes.length === 0) {
      store.delete(KEY);
      return ["empty", ""];
    }
    const revision = `${Date.now()} ${Math.random()}`;
    store.put({ revision, bytes }, KEY);
    return ["kept", revision];
  }

  /**
   * @param {string} action
   * @param {Uint8Array} bytes
   * @returns {Promise<string | Uint8Array>}
   */
  async function transact(action, bytes) {
    // The Share dialog's preview shows what others will see.
    if (cdsLabGuard.address() !== location.href.split("#")[0]) return action === "load" ? "empty" : "blocked";
    const transaction = (await (opened ??= open())).transaction(STORE, action === "load" ? "readonly" : "readwrite");
    const request = transaction.objectStore(STORE).get(KEY);
    return new Promise((done, failed) => {
      transaction.onabort = () => failed(transaction.error);
      request.onsuccess = () => {
        try {
          const [outcome, revision] = act(transaction.objectStore(STORE), request.result, action, bytes);
          transaction.oncomplete = () => {
            known = revision;
            done(outcome);
          };
        } catch (error) {
          failed(error);
        }
      };
    });
  }

  let queue = Promise.resolve();

  /**
   * `load`s the study, `save`s it unless another tab has, or `overwrite`s it. No bytes means no study. The outcome is
   * the bytes, or one of empty, kept, taken, full and blocked.
   * @param {string} action
   * @param {Uint8Array} bytes
   * @param {(outcome: string | Uint8Array) => void} report
   */
  function cdsLabStore(action, bytes, report) {
    // Clearing the site's data closes the connection, so a failure counts only on a fresh one.
    function retry() {
      opened = undefined;
      return transact(action, bytes);
    }
    /** @param {unknown} error */
    function refusal(error) {
      opened = undefined;
      return error instanceof Error && error.name === "QuotaExceededError" ? "full" : "blocked";
    }
    queue = queue.then(() => transact(action, bytes).catch(retry).catch(refusal)).then(report);
  }

  Object.assign(globalThis, { cdsLabStore });
})();
