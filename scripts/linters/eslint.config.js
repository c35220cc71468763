import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, wasm_bindgen: "readonly", importScripts: "readonly" } },
    rules: { "no-unused-vars": ["error", { argsIgnorePattern: "^_$" }] },
  },
  { files: ["scripts/**", "tests/**"], languageOptions: { globals: globals.node } },
];
