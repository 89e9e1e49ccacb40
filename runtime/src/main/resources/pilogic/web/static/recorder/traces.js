import { formatAnalog } from "../format.js";
import { t } from "../language.js";

export const DAY = 86_400_000;

/**
 * Where a number has been thinned: from when to when it moved, between which values, and around which mean.
 * @typedef {{name: string, from: number[], to: number[], min: number[], mean: number[], max: number[]}} Band
 */

/**
 * One signal, which keeps each value from its time to the next.
 * @typedef {object} Trace
 * @property {string} name
 * @property {string} label
 * @property {"bit" | "time" | "number"} form
 * @property {number} decimals
 * @property {string} unit
 * @property {number[]} times
 * @property {(number | null)[]} values
 */

/**
 * What GET /api/trend gives. Times are milliseconds since the controller started.
 * @typedef {object} Chart
 * @property {number} from
 * @property {number} to
 * @property {number} wall the wall clock at `to`
 * @property {Trace[]} traces
 * @property {Band[]} bands
 */

/**
 * @param {Trace} trace
 * @param {number} time
 */
export function valueAt(trace, time) {
  return trace.values[trace.times.findLastIndex((each) => each <= time)] ?? null;
}

/**
 * Adds newer scans to a chart, and drops those before a time.
 * @param {Chart} chart
 * @param {Chart} newer
 * @param {number} from
 * @returns {Chart}
 */
export function extended(chart, newer, from) {
  const traces = chart.traces.map((trace, index) => {
    const first = Math.max(
      0,
      trace.times.findLastIndex((time) => time <= from),
    );
    const times = trace.times.slice(first);
    const values = trace.values.slice(first);
    newer.traces[index].values.forEach((value, point) => {
      if (value === values.at(-1)) return;
      times.push(newer.traces[index].times[point]);
      values.push(value);
    });
    return { ...trace, times, values };
  });
  return { from: Math.max(from, chart.from), to: newer.to, wall: newer.wall, traces, bands: chart.bands };
}

/**
 * @param {Trace} trace
 * @param {number | null} value
 */
export function formatValue({ form, decimals, unit }, value) {
  if (value === null) return "–";
  if (form === "bit") return value ? t("on") : t("off");
  return form === "time" ? formatDuration(value) : formatAnalog(value, { decimals, unit });
}

/** @param {number} millis */
export function formatDuration(millis) {
  const seconds = Math.floor(millis / 1000);
  if (millis >= 2 * DAY) return t("{0} days", Math.round(millis / DAY));
  if (seconds < 60) return `${Number((millis / 1000).toFixed(2))} s`;
  const [large, small, units] =
    seconds < 3600
      ? [Math.floor(seconds / 60), seconds % 60, ["min", "s"]]
      : [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, ["h", "min"]];
  return `${large} ${units[0]}${small ? ` ${small} ${units[1]}` : ""}`;
}
/** The controller's clock as ISO 8601 writes it. @param {number} wall @param {string} zone */
export function localIso(wall, zone) {
  return new Date(wall + zoneOffset(wall, zone)).toISOString();
}

/** How far a zone is ahead of UTC at an instant, in milliseconds. @param {number} wall @param {string} zone */
export function zoneOffset(wall, zone) {
  let name = zone;
  try {
    name = new Intl.DateTimeFormat("en", { timeZone: zone, timeZoneName: "longOffset" }).format(wall);
  } catch {
    // Java also has zones such as Z and GMT+02:00, which spell their offset themselves.
  }
  const [, sign, hours, minutes] = /([+-])(\d\d):(\d\d)$/.exec(name) ?? ["", "+", "0", "0"];
  return Number(`${sign}60000`) * (60 * Number(hours) + Number(minutes));
}
