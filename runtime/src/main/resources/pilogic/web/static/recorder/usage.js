import { fill, h } from "../dom.js";
import { t } from "../language.js";
import { urlOf } from "../url.js";

/** @import { App } from "../app.js" */
/** @typedef {{dates: string[], signals: {label: string, runTime: number[], switchings: number[]}[]}} Days */

const MAX_SIGNALS = 32;

/** Run time and switchings for each output and day, since relays wear out. It is hidden where there is no history. */
export class UsageCard {
  #app;
  #asked = 0;
  #table = h("div", { class: "recorder-usage" });
  #csv = h("a", { class: "button", download: "run-time.csv" }, t("Export days"));
  #span = h(
    "select",
    { "aria-label": t("Days shown"), onchange: () => this.load() },
    [7, 30, 365].map((days) => h("option", { value: days }, t("{0} days", days))),
  );
  element = h(
    "section",
    { class: "card recorder-history", hidden: true },
    h("div", { class: "row" }, h("h2", { class: "spacer" }, t("Run time and switchings")), this.#span, this.#csv),
    this.#table,
  );

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
  }

  async load() {
    const asked = ++this.#asked;
    const outputs = (this.#app.signals.value ?? []).filter(({ id, used }) => used && /^N?Q\d+$/.test(id));
    const query = `signals=${outputs.slice(0, MAX_SIGNALS).map(({ id }) => id)}&last=${Number(this.#span.value) - 1}d&daily=true`;
    try {
      /** @type {Days | null} */
      const days = outputs.length ? (await this.#app.request("GET", `/api/trend?${query}&step=86400000`)).days : null;
      if (asked !== this.#asked) return;
      this.element.hidden = !days;
      this.#csv.href = urlOf(`/api/trend.csv?${query}&units=true`);
      fill(this.#table, days && tableOf(days));
    } catch (failure) {
      if (asked === this.#asked)
        fill(this.#table, h("p", { class: "notice warning" }, /** @type {Error} */ (failure).message));
    }
  }
}

/** @param {Days} days */
function tableOf({ dates, signals }) {
  /** @type {(title: string, pick: (values: number[]) => number) => HTMLElement} */
  const row = (title, pick) =>
    h(
      "tr",
      {},
      h("td", {}, title),
      signals.map(({ runTime, switchings }) =>
        h(
          "td",
          { class: "number" },
          formatRunTime(pick(runTime)),
          h("span", { class: "muted" }, ` · ${pick(switchings)}×`),
        ),
      ),
    );
  return h(
    "table",
    {},
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        h("th", {}, t("Day")),
        signals.map(({ label }) => h("th", {}, label)),
      ),
    ),
    h(
      "tbody",
      {},
      row(t("All these days"), (values) => values.reduce((sum, value) => sum + value, 0)),
      dates.map((date, day) => row(date, (values) => values[day])).reverse(),
    ),
  );
}

/** @param {number} millis */
function formatRunTime(millis) {
  const seconds = Math.round(millis / 1000);
  const two = (/** @type {number} */ number) => String(Math.floor(number) % 60).padStart(2, "0");
  return `${Math.floor(seconds / 3600)}:${two(seconds / 60)}:${two(seconds)}`;
}
