// Names for invented sovereigns, which the browser tests and the benchmarks share.

/**
 * "Synthetic Aaland", "Synthetic Abland" and so on.
 * @param {number} count
 */
export const syntheticNames = (count) =>
  Array.from({ length: count }, (_, n) => `Synthetic ${String.fromCharCode(65 + n / 26, 97 + (n % 26))}land`);
