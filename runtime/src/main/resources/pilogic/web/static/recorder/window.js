import { DAY, extended } from "./traces.js";

/** @import { App } from "../app.js" */
/** @import { Chart } from "./traces.js" */

/** About as many steps of time as a lane has pixels. */
const STEPS = 800;
const MAX_POINTS = 8 * STEPS;
const MIN_SPAN = 100;
const MAX_SPAN = 3650 * DAY;

/** Which signals and which stretch of the record are shown, and the chart for them. */
export class TimeWindow {
  #app;
  /** @type {string[]} */
  names = [];
  span = 60_000;
  /** Its end; undefined while it follows the present. @type {number | undefined} */
  end;
  /** @type {Chart | undefined} */
  chart;
  #latest = 0;
  #oldest = 0;
  /** What the chart was fetched for. */
  #fetched = "";

  #fetchedAt = 0;

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
  }

  get to() {
    return this.end ?? this.#latest;
  }

  get from() {
    return this.to - this.span;
  }

  /** How far back the record reaches. */
  get kept() {
    return this.#latest - this.#oldest;
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  moveTo(from, to) {
    this.span = Math.round(Math.min(MAX_SPAN, Math.max(MIN_SPAN, to - from)));
    this.end = Math.round(Math.min(this.#latest, Math.max(to, this.#oldest + Math.min(this.span, this.kept))));
  }

  /** After a restart or a change of program, nothing that was fetched can be added to. */
  forget() {
    this.#fetched = "";
  }

  /** The query for what is shown. */
  query() {
    const range = this.end === undefined ? `last=${this.span}ms` : `from=${this.from}&to=${this.end}`;
    return `${this.#signals()}&${range}`;
  }

  /** Brings the chart up to date. Following the present costs the controller only the newest scans. */
  async update() {
    const query = this.query();
    const known = query === this.#fetched ? this.chart : undefined;
    const step = Math.ceil(this.span / STEPS);
    // A long chart moves by less than a pixel in a second.
    if (known && (this.end !== undefined || performance.now() - this.#fetchedAt < Math.min(step, 60_000) / 2)) return;
    const canExtend = step < 1000 && known?.traces.every((trace) => trace.times.length < MAX_POINTS);
    const range = known && canExtend ? `${this.#signals()}&from=${known.to}` : query;
    const reply = await this.#app.request("GET", `/api/trend?${range}&step=${step}`);
    if (query !== this.query()) return;
    this.#latest = reply.chart.to > reply.latest ? reply.chart.to : reply.latest;
    this.#oldest = reply.oldest;
    this.chart = known && canExtend ? extended(known, reply.chart, this.from) : reply.chart;
    this.#fetched = query;
    this.#fetchedAt = performance.now();
  }

  #signals() {
    return `signals=${encodeURIComponent(this.names.join())}`;
  }
}
