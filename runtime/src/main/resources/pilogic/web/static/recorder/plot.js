import { fill, h, setText, svg } from "../dom.js";
import { language, t } from "../language.js";
import { DAY, formatValue, localIso, valueAt, zoneOffset } from "./traces.js";

/** @import { Chart, Trace } from "./traces.js" */

/**
 * @typedef {object} Actions
 * @property {((name: string) => unknown) | undefined} explain for those who may ask
 * @property {(name: string) => unknown} remove
 * @property {(from: number, to: number) => unknown} zoom
 */

const WIDTH = 1000;
const TICK_STEPS = [
  0.01,
  0.02,
  0.05,
  0.1,
  0.2,
  0.5,
  1,
  2,
  5,
  10,
  15,
  30,
  60,
  120,
  300,
  600,
  900,
  1800,
  3600,
  7200,
  21600,
  43200,
  ...[1, 2, 7, 14, 30, 61, 91, 182, 365].map((days) => days * 86400),
];
const TICK_PIXELS = 90;
const DRAG_PIXELS = 8;

/** Lanes over one time axis: a timing diagram for each bit and a trend for each number, with a cursor that reads them. */
export class Plot {
  #actions;
  #lanes = h("div", { class: "plot-lanes" });
  #axis = h("div", { class: "plot-axis muted number" });
  #marker = h("div", { class: "plot-marker", hidden: true });
  #reading = h("span", { class: "plot-reading muted number" });
  #area = h(
    "div",
    {
      class: "plot-area",
      tabindex: 0,
      role: "group",
      "aria-label": t("Chart: left and right go from change to change"),
    },
    this.#marker,
  );
  element = h(
    "div",
    { class: "plot" },
    this.#lanes,
    h("div", { class: "plot-foot" }, this.#reading, this.#axis),
    this.#area,
  );

  /** @type {Chart} */
  #chart = { from: 0, to: 0, wall: 0, traces: [], bands: [] };
  #zone = "UTC";
  #from = 0;
  #to = 1;
  /** The local clock, as if it were UTC, less the chart's time. */
  #offset = 0;
  /** Where the cursor and the start of a drag are, as shares of the width. @type {number | undefined} */
  #cursor;
  /** @type {number | undefined} */
  #anchor;
  /** @type {ReturnType<Plot["lane"]>[]} */
  #rows = [];

  /** @param {Actions} actions */
  constructor(actions) {
    this.#actions = actions;
    const area = this.#area;
    const shareOf = (/** @type {PointerEvent} */ event) =>
      Math.min(1, Math.max(0, (event.clientX - area.getBoundingClientRect().left) / area.clientWidth));
    area.onpointermove = (event) => this.#point(shareOf(event));
    area.onpointerdown = (event) => {
      area.setPointerCapture(event.pointerId);
      this.#anchor = shareOf(event);
      this.#point(this.#anchor);
    };
    area.onpointerup = (event) => this.#endDrag(shareOf(event));
    area.onpointercancel = area.onblur = () => {
      this.#anchor = undefined;
      this.#point(undefined);
    };
    area.onpointerleave = (event) => event.pointerType === "mouse" && this.#point(undefined);
    area.onkeydown = (event) => this.#step(event);
  }

  /**
   * @param {Chart} chart
   * @param {number} from
   * @param {number} to
   * @param {string} zone the controller's
   */
  show(chart, from, to, zone) {
    const labels = (/** @type {Chart} */ { traces }) => traces.map((trace) => trace.label + trace.form).join();
    if (labels(chart) !== labels(this.#chart)) {
      this.#rows = chart.traces.map((trace) => this.lane(trace));
      fill(
        this.#lanes,
        this.#rows.map((row) => row.element),
      );
    }
    this.#chart = chart;
    this.#from = from;
    this.#to = to;
    this.#zone = zone;
    this.#offset = chart.wall + zoneOffset(chart.wall, zone) - chart.to;
    const ticks = this.#ticks();
    const grid = ticks.map((time) => `M${this.#x(time)} -10V110`).join("");
    chart.traces.forEach((trace, index) => this.#draw(trace, this.#rows[index], grid));
    fill(
      this.#axis,
      ticks.map((time) => {
        const label = h("span", {}, this.#tickLabel(time, ticks[1] - ticks[0] || to - from));
        label.style.left = `${(100 * this.#x(time)) / WIDTH}%`;
        return label;
      }),
    );
    this.#point(this.#cursor);
  }

  /** @param {Trace} trace */
  lane({ name, label, form }) {
    const { explain } = this.#actions;
    const [grid, area, line, mean] = ["grid", "area", "line", "mean"].map((part) =>
      svg("path", { class: `lane-${part}` }),
    );
    const value = h("span", { class: "lane-value number" });
    const [high, low] = ["high", "low"].map((end) => h("span", { class: `lane-${end} muted number` }));
    const element = h(
      "div",
      { class: `lane lane-${form === "bit" ? "bit" : "trend"}`, "data-signal": name },
      h(
        "div",
        { class: "lane-head" },
        explain
          ? h("button", { class: "link lane-name", title: t("{0}: why?", label), onclick: () => explain(name) }, label)
          : h("span", { class: "lane-name" }, label),
        value,
        h(
          "button",
          { class: "quiet", "aria-label": t("Remove {0}", label), onclick: () => this.#actions.remove(name) },
          "×",
        ),
      ),
      h(
        "div",
        { class: "lane-body" },
        svg(
          "svg",
          { viewBox: `0 -10 ${WIDTH} 120`, preserveAspectRatio: "none", "aria-hidden": "true" },
          grid,
          area,
          line,
          mean,
        ),
        form !== "bit" && [high, low],
      ),
    );
    return { element, grid, area, line, mean, value, high, low };
  }

  /**
   * @param {Trace} trace
   * @param {ReturnType<Plot["lane"]>} row
   * @param {string} grid
   */
  #draw(trace, row, grid) {
    const known = trace.values.filter((value) => value !== null);
    const isBit = trace.form === "bit";
    const low = isBit ? 0 : known.reduce((a, b) => Math.min(a, b), Infinity);
    const high = isBit ? 1 : known.reduce((a, b) => Math.max(a, b), -Infinity);
    let line = "";
    let area = "";
    const heightOf = (/** @type {number} */ value) =>
      high === low ? 50 : ((100 * (high - value)) / (high - low)).toFixed(1);
    trace.values.forEach((value, point) => {
      if (value === null) return;
      const left = this.#x(trace.times[point]);
      const right = this.#x(trace.times[point + 1] ?? this.#chart.to);
      const y = heightOf(value);
      line += `${(trace.values[point - 1] ?? null) === null ? "M" : "L"}${left} ${y}H${right}`;
      if (isBit && value) area += `M${left} 0H${right}V100H${left}z`;
    });
    row.grid.setAttribute("d", grid);
    row.area.setAttribute("d", area);
    row.line.setAttribute("d", line);
    const band = this.#chart.bands.find(({ name }) => name === trace.name);
    const means = band?.mean.map((mean, i) => {
      const isJoined = band.from[i] - band.to[i - 1] < (this.#to - this.#from) / WIDTH;
      return band.to[i] < this.#from
        ? ""
        : `${isJoined && band.to[i - 1] >= this.#from ? "L" : "M"}${this.#x(band.from[i])} ${heightOf(mean)}H${this.#x(band.to[i])}`;
    });
    row.mean.setAttribute("d", means?.join("") ?? "");
    row.element.classList.toggle("lane-thinned", (band?.mean.length ?? 0) > trace.values.length / 4);
    setText(row.high, high > low ? formatValue(trace, high) : "");
    setText(row.low, high > low ? formatValue(trace, low) : "");
  }

  /** @param {number} time @param {number} step between two labels */
  #tickLabel(time, step) {
    const local = time + this.#offset;
    if (step < 3600_000 || local % DAY !== 0)
      return this.#clock(time).slice(11, step < 1000 ? 22 : step < 60_000 ? 19 : 16);
    const year = step > 45 * DAY ? "numeric" : undefined;
    return new Date(local).toLocaleDateString(language, { timeZone: "UTC", year, month: "short", day: "numeric" });
  }

  /** Round times of the local clock, clear of both edges. */
  #ticks() {
    const span = this.#to - this.#from;
    const room = Math.max(2, this.#area.clientWidth / TICK_PIXELS);
    const step = 1000 * (TICK_STEPS.find((seconds) => span / (1000 * seconds) <= room) ?? 730 * 86400);
    const margin = span / room / 3;
    const ticks = [];
    const first = Math.ceil((this.#from + margin + this.#offset) / step) * step - this.#offset;
    for (let time = first; time <= this.#to - margin; time += step) ticks.push(time);
    return ticks;
  }

  /** @param {number | undefined} share */
  #point(share) {
    this.#cursor = share;
    this.#marker.hidden = share === undefined;
    const anchor = this.#anchor ?? share ?? 0;
    this.#marker.style.left = `${100 * Math.min(anchor, share ?? 0)}%`;
    this.#marker.style.width = `${100 * Math.abs(anchor - (share ?? 0))}%`;
    const time = share === undefined ? this.#chart.to : this.#timeAt(share);
    setText(this.#reading, this.#clock(time).slice(0, 23).replace("T", " "));
    this.#chart.traces.forEach((trace, index) => {
      const value = time < this.#chart.from || time > this.#chart.to ? null : valueAt(trace, time);
      setText(this.#rows[index].value, formatValue(trace, value));
      this.#rows[index].value.classList.toggle("lane-on", trace.form === "bit" && value === 1);
    });
  }

  /** @param {number} share */
  #endDrag(share) {
    const anchor = this.#anchor ?? share;
    this.#anchor = undefined;
    this.#point(share);
    if (Math.abs(share - anchor) * this.#area.clientWidth < DRAG_PIXELS) return;
    this.#actions.zoom(this.#timeAt(Math.min(share, anchor)), this.#timeAt(Math.max(share, anchor)));
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    if (event.key !== "ArrowLeft" && event.key !== "ArrowRight") return;
    event.preventDefault();
    const bits = this.#chart.traces.filter((trace) => trace.form === "bit");
    const changes = (bits.length ? bits : this.#chart.traces).flatMap((trace) => trace.times).sort((a, b) => a - b);
    const now = this.#timeAt(this.#cursor ?? 1);
    const time =
      event.key === "ArrowLeft" ? changes.findLast((each) => each < now) : changes.find((each) => each > now);
    if (time !== undefined) this.#point(Math.max(0, time - this.#from) / (this.#to - this.#from));
  }

  /** @param {number} share */
  #timeAt(share) {
    return Math.round(this.#from + share * (this.#to - this.#from));
  }

  /** @param {number} time */
  #x(time) {
    return Math.round((10 * WIDTH * Math.max(0, time - this.#from)) / (this.#to - this.#from)) / 10;
  }

  /** @param {number} time */
  #clock(time) {
    return localIso(time + this.#chart.wall - this.#chart.to, this.#zone);
  }
}
