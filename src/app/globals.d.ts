// What wasm-bindgen's glue code, and a worker's scope, give the two scripts here.

declare const wasm_bindgen: {
  (options: { module_or_path: string | Uint8Array | undefined }): Promise<unknown>;
  read_file(bytes: Uint8Array, answers: Uint8Array, progress: (share: number) => void): Uint8Array<ArrayBuffer>;
};

declare function importScripts(...urls: string[]): void;
