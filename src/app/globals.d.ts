// What wasm-bindgen's glue code, and a worker's scope, give the scripts here and the benchmarks.

declare const wasm_bindgen: {
  (options: { module_or_path: string | Uint8Array | undefined }): Promise<{ memory: WebAssembly.Memory }>;
  benchmark_quotes(books: number, frictions?: boolean, paper?: boolean): Float64Array;
  benchmark_upfronts(count: number): Float64Array;
  answer(request: Uint8Array, bytes: Uint8Array, progress: (share: number) => void): Uint8Array<ArrayBuffer>;
};

declare function importScripts(...urls: string[]): void;
