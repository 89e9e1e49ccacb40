// How figures are summed up and written.

/**
 * One line of the table. Leave out isMet where there is no target.
 * @typedef {{ what: string, figure: string, baseline?: string, result?: string, isMet?: boolean }} Line
 */

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * To three digits.
 * @param {number} value
 */
export const rounded = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });

/**
 * @param {string} what
 * @param {{ own: number, base: number, unit: string, baseName: string, limit?: number }} figures
 * @returns {Line}
 */
export function comparison(what, { own, base, unit, baseName, limit }) {
  return {
    what,
    figure: `${rounded(own)} ${unit}`,
    baseline: `${baseName}: ${rounded(base)} ${unit}`,
    result: `${(own / base).toFixed(2)}×${limit ? ` (≤ ${limit}×)` : ""}`,
    isMet: limit ? own / base <= limit : undefined,
  };
}

/**
 * Takes the measurements in turn, round after round, so that a change in the machine's load meets them all alike.
 * Gives, for each, a function from a key of its results to their median.
 * @param {number} rounds
 * @param {...() => Promise<Record<string, number>>} measurements
 */
export async function interleaved(rounds, ...measurements) {
  const results = measurements.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, measure] of measurements.entries()) results[i].push(await measure());
  }
  return results.map((all) => (/** @type {string} */ key) => median(all.map((result) => result[key])));
}
