// Keys that a browser's own number and date boxes drop, for every browser's tests.

/** A link, a box, what is typed there, and the value that it means. */
export const TYPED = [
  ["quote?", "spread", "98,5", "98.5"],
  ["quote?spread=5", "spread", "0.99%", "99"],
  ["quote?", "tenor", "6M", "0.5"],
  ["quote?notional=1", "notional", "25MM", "25000000"],
  ["quote?", "recovery", "0,25", "0.25"],
  ["quote?", "date", "21/05/2009", "2009-05-21"],
  ["issuer?", "lambda", "0,08", "0.08"],
  ["issuer?", "lambda", "8%", "0.08"],
  ["issuer?", "capital", "−5", "-5"],
  ["cva?", "ee", "1.250,5", "1250.5"],
  ["market?", "capitals", "−1,5; 2k", "-1.5,2000"],
];

/** Matches a link in which a key has exactly this value. */
export const holding = (key, value) => new RegExp(`[?&]${key}=${value.replaceAll(".", "\\.")}(&|$)`);
