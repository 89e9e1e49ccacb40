import { language } from "./language.js";

/** @import { Signal } from "./feed.js" */

/**
 * A running time, with no more digits than an eye can follow.
 * @param {number} millis
 */
export function formatTime(millis) {
  const seconds = Math.floor(millis / 1000);
  const two = (/** @type {number} */ number) => String(number % 60).padStart(2, "0");
  if (seconds < 60) return `${(Math.floor(millis / 10) / 100).toFixed(2)}s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes}m${two(seconds)}s` : `${Math.floor(minutes / 60)}h${two(minutes)}m${two(seconds)}s`;
}

/**
 * @param {number} count of the last decimal place
 * @param {{decimals: number, unit: string}} scale
 */
export function formatAnalog(count, { decimals, unit }) {
  return `${(count / 10 ** decimals).toFixed(decimals)} ${unit}`.trim();
}

/**
 * The controller's local time.
 * @param {number} wall
 * @param {string} zone
 */
export function formatClock(wall, zone) {
  const offset = /^(?:Z|(?:UTC|GMT)?([+-]\d\d:\d\d))$/.exec(zone);
  const timeZone = offset ? (offset[1] ?? "UTC") : zone;
  // Sweden writes dates as ISO 8601 does.
  const date = new Date(wall);
  return `${date.toLocaleDateString(language, { timeZone, weekday: "short" })} ${date.toLocaleString("sv", { timeZone })}`;
}

/**
 * What the program calls a connector; empty if it has no word for it.
 * @param {Signal} signal
 */
export function titleOf({ label, name }) {
  return label || name;
}
/**
 * The reverse of {@link formatAnalog}, with or without the unit. NaN for what is no count.
 * @param {string} text
 * @param {{decimals: number, unit: string}} scale
 */
export function parseAnalog(text, { decimals, unit }) {
  const number = (unit ? text.replace(unit, "") : text).trim().replace(",", ".").replace("\u2212", "-");
  const count = /^[-+]?(\d+\.?\d*|\.\d+)$/.test(number) ? Number(`${number}e${decimals}`) : NaN;
  return Number.isInteger(count) ? count : NaN;
}

/**
 * A value as a file or a route has it, with its decimals and unit if it is a count of something.
 * @param {string} written
 * @param {import("./feed.js").Scale} [scale]
 */
export function withUnit(written, scale) {
  return scale && !scale.isTime && /^[-+]?\d+$/.test(written) ? formatAnalog(Number(written), scale) : written;
}
