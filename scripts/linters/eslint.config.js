import js from "@eslint/js";
import globals from "globals";

const SHARED = ["wasm_bindgen", "importScripts", "cdsLabGuard"];

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...Object.fromEntries(SHARED.map((name) => [name, "readonly"])) } },
    rules: { "no-unused-vars": ["error", { argsIgnorePattern: "^_$" }] },
  },
  {
    files: ["src/app/guard.js"],
    languageOptions: { ecmaVersion: 5, sourceType: "script", globals: { cdsLabGuard: "off", Promise: "readonly", Uint8Array: "readonly" } },
    rules: { "no-unused-vars": ["error", { caughtErrorsIgnorePattern: "^_$" }] },
  },
  { files: ["scripts/**", "tests/**"], languageOptions: { globals: globals.node } },
];
