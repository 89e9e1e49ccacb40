import { h, setText, svg } from "../dom.js";
import { formatAnalog } from "../format.js";
import { t } from "../language.js";
import { reader } from "../values.js";

/** @import { App } from "../app.js" */
/** @import { Card, Tile } from "./cards.js" */

const SPAN_MS = 24 * 3600_000;
const STEPS = 96;
const MAX_SIGNALS = 32;

/** Fetching wakes the worker, so in between a trend goes on from the states that arrive anyway. */
const REFRESH_MS = 15 * 60_000;

/** The small trends of a day under Home's readings. */
export class Trends {
  #app;
  #timer = setInterval(() => document.hidden || this.refresh(), REFRESH_MS);

  /**
   * Each signal's points, in the controller's monotonic time.
   * @type {Map<string, [number, number | null][]>}
   */
  #points = new Map();

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
  }

  clear() {
    this.#points = new Map();
  }

  dispose() {
    clearInterval(this.#timer);
  }

  /** Without its past, a trend begins now. */
  async refresh() {
    const points = this.#points;
    const names = [...points.keys()].slice(0, MAX_SIGNALS);
    if (!names.length) return;
    const query = `signals=${encodeURIComponent(names.join())}&last=${SPAN_MS}ms&step=${SPAN_MS / STEPS}`;
    const reply = await this.#app.request("GET", `/api/trend?${query}`).catch(() => {});
    const shift = (this.#app.state.value?.monotonic ?? 0) - reply?.chart.to;
    reply?.chart.traces.forEach(
      (/** @type {{times: number[], values: (number | null)[]}} */ trace, /** @type {number} */ index) => {
        points.set(
          names[index],
          trace.times.map((time, point) => [time + shift, trace.values[point]]),
        );
      },
    );
  }

  /**
   * @param {Card} card
   * @returns {Tile | undefined}
   */
  sparkOf({ signals: [name], form, isCount, scale, sources }) {
    if (form !== "NUMBER" || !isCount) return undefined;
    const read = reader(name);
    const line = svg("path");
    const extremes = h("small", { class: "muted number" });
    const picture = svg(
      "svg",
      { viewBox: "0 -5 100 110", preserveAspectRatio: "none", role: "img", "aria-label": t("Trend") },
      line,
    );
    let drawnAt = -Infinity;
    this.#points.set(name, []);
    return {
      element: h("div", { class: "spark" }, picture, extremes),
      show: (state) => {
        const now = state.monotonic;
        if (now - drawnAt < 1000) return;
        drawnAt = now;
        const points = (this.#points.get(name) ?? []).filter(
          (_, index, all) => (all[index + 1]?.[0] ?? now) > now - SPAN_MS,
        );
        const value = sources.some((id) => state.faults.includes(id)) ? null : (read(state) ?? null);
        const span = Math.min(SPAN_MS, Math.max(60_000, now - (points[0]?.[0] ?? now)));
        if (now - (points.at(-1)?.[0] ?? -Infinity) > span / STEPS) points.push([now, value]);
        this.#points.set(name, points);
        const known = [...points.map((point) => point[1]), value].filter((each) => each !== null);
        const [low, high] = [Math.min(...known), Math.max(...known)];
        line.setAttribute("d", pathOf([...points, [now, value]], now - span, span, low, high));
        setText(
          extremes,
          high > low ? t("{0} to {1}", formatAnalog(low, { ...scale, unit: "" }), formatAnalog(high, scale)) : "",
        );
      },
    };
  }
}

/**
 * @param {[number, number | null][]} points
 * @param {number} from
 * @param {number} span
 * @param {number} low
 * @param {number} high
 */
function pathOf(points, from, span, low, high) {
  return points
    .map(([time, value], index) => {
      const x = Math.max(0, (100 * (time - from)) / span).toFixed(1);
      const isJoined = (points[index - 1]?.[1] ?? null) !== null;
      if (value === null) return isJoined ? `H${x}` : "";
      const y = high === low ? 50 : ((100 * (high - value)) / (high - low)).toFixed(1);
      return isJoined ? `H${x}V${y}` : `M${x} ${y}`;
    })
    .join("");
}
