import { fill, h, setText, useStyle } from "../dom.js";
import { t } from "../language.js";
import { urlOf } from "../url.js";
import { fileCards } from "./files.js";
import { Plot } from "./plot.js";
import { DAY, formatDuration } from "./traces.js";
import { UsageCard } from "./usage.js";
import { TimeWindow } from "./window.js";

/** @import { App } from "../app.js" */
/** @import { Signal } from "../feed.js" */

const REFRESH_MS = 1000;
const FIRST_SIGNALS = 12;
const SPANS = [10, 60, 600, 3600, 6 * 3600, ...[1, 7, 30, 365].map((days) => days * 86400)].map(
  (seconds) => 1000 * seconds,
);
const USAGE_REFRESH_MS = 60_000;

/** The user's choice of signals outlives a visit to another view. @type {string[] | undefined} */
let chosen;

/**
 * The flight recorder: the past of any signals, and its files.
 * @param {HTMLElement} element
 * @param {App} app
 */
export async function mount(element, app) {
  await useStyle(new URL("view.css", import.meta.url));
  const history = new HistoryCard(app);
  const usage = new UsageCard(app);
  const files = h("div");
  element.append(h("div", { class: "page" }, history.element, usage.element, files));
  const usageTimer = setInterval(() => document.hidden || usage.load(), USAGE_REFRESH_MS);
  const unlist = app.role.subscribe(() => fill(files, fileCards(app)));
  const timer = setInterval(() => document.hidden || history.refresh(), REFRESH_MS);
  const unsubscribe = app.signals.subscribe((signals) => {
    history.offer(signals);
    usage.load();
  });
  const unwatch = app.live.subscribe((isLive) => isLive || history.follow());
  return () => {
    clearInterval(timer);
    clearInterval(usageTimer);
    unlist();
    unsubscribe();
    unwatch();
  };
}

class HistoryCard {
  #app;
  #window;
  #plot;
  #isBusy = false;
  #isStale = false;
  #options = h("datalist", { id: "recorder-signals" });
  #span = h("select", { "aria-label": t("Time span") });
  #pause = h("button", { class: "recorder-pause" });
  #csv = h("a", { class: "button", download: true }, t("Export CSV"));
  #problem = h("p", { class: "notice danger", role: "alert", hidden: true });
  #status = h("p", { class: "muted recorder-status" });

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
    const window = (this.#window = new TimeWindow(app));
    this.#plot = new Plot({
      get explain() {
        return app.may("admin") ? (/** @type {string} */ name) => app.explain(name) : undefined;
      },
      remove: (name) => this.#choose(window.names.filter((each) => each !== name)),
      zoom: (from, to) => this.#change(() => window.moveTo(from, to)),
    });
    this.#span.onchange = () => this.#change(() => (window.span = Number(this.#span.value)));
    this.#pause.onclick = () => this.#change(() => (window.end = window.end === undefined ? window.to : undefined));
    /** @type {(label: string, face: string, from: number, to: number) => HTMLElement} */
    const move = (label, face, from, to) => {
      const onclick = () =>
        this.#change(() => window.moveTo(window.from + from * window.span, window.to + to * window.span));
      return h("button", { "aria-label": label, title: label, onclick }, face);
    };
    const tools = h(
      "div",
      { class: "row" },
      this.#span,
      move(t("Earlier"), "‹", -0.5, -0.5),
      move(t("Later"), "›", 0.5, 0.5),
      move(t("Zoom in"), "+", 0.25, -0.25),
      move(t("Zoom out"), "−", -0.5, 0.5),
      this.#pause,
    );
    this.element = h(
      "section",
      { class: "card recorder-history" },
      h("div", { class: "row" }, h("h2", { class: "spacer" }, t("History")), tools),
      this.#problem,
      this.#plot.element,
      h("div", { class: "row" }, this.#adder(), h("span", { class: "spacer" }), this.#csv),
      this.#status,
    );
    this.#draw();
  }

  /**
   * Takes up a program, which may lack signals that were chosen.
   * @param {Signal[]} signals
   */
  offer(signals) {
    const used = signals.filter((signal) => signal.used);
    const members = Object.entries(this.#app.state.value?.blocks ?? {}).flatMap(([id, values]) =>
      Object.keys(values).map((member) => (/^a?q$/.test(member) ? id : `${id}.${member}`)),
    );
    fill(
      this.#options,
      used.map(({ id, name, label }) => h("option", { value: id }, label || name)),
      members.map((name) => h("option", { value: name })),
    );
    const terminals = used.filter(({ id }) => /^N?A?[IQ]\d/.test(id)).map(({ id }) => id);
    const outputs = terminals.filter((id) => id.includes("Q")).slice(0, FIRST_SIGNALS / 2);
    const inputs = terminals.filter((id) => id.includes("I")).slice(0, FIRST_SIGNALS - outputs.length);
    this.#window.forget();
    this.#change(() => (this.#window.names = chosen ?? [...inputs, ...outputs]));
  }

  /** A controller that comes back may have restarted, and then counts its time anew. */
  follow() {
    this.#window.end = undefined;
    this.#window.forget();
  }

  /** One request at a time; a change that comes meanwhile is fetched next. */
  async refresh() {
    if (this.#isBusy || !this.#app.live.value) return;
    this.#isBusy = true;
    this.#isStale = false;
    try {
      if (this.#window.names.length) await this.#window.update();
      this.#problem.hidden = true;
    } catch (failure) {
      const { message, status } = /** @type {import("../api.js").ApiError} */ (failure);
      setText(this.#problem, message);
      this.#problem.hidden = isRefusal(status) && (await this.#dropUnreadable());
    }
    this.#isBusy = false;
    if (this.#isStale) this.refresh();
    else this.#draw();
  }

  /** A new program may lack a signal or protect it. Returns whether any had to go. */
  async #dropUnreadable() {
    const gone = new Set();
    for (const name of this.#window.names) {
      await this.#app
        .request("GET", `/api/trend?signals=${encodeURIComponent(name)}&last=0`)
        .catch((failure) => isRefusal(failure.status) && gone.add(name));
    }
    if (gone.size === 0) return false;
    this.#app.toast(t("No longer charted, since the program does not show it: {0}", [...gone].join(", ")), "warning");
    this.#choose(this.#window.names.filter((name) => !gone.has(name)));
    return true;
  }

  #adder() {
    const input = h("input", {
      list: this.#options.id,
      placeholder: t("Q1, B2.ta, a name…"),
      "aria-label": t("Signal to add"),
    });
    /** @param {SubmitEvent} event */
    const onsubmit = async (event) => {
      event.preventDefault();
      if (!input.value.trim()) return;
      const names = encodeURIComponent([...this.#window.names, input.value].join());
      const reply = await this.#app.attempt(this.#app.request("GET", `/api/trend?signals=${names}&last=0`));
      if (!reply) return;
      input.value = "";
      this.#choose([...new Set(reply.chart.traces.map((/** @type {{name: string}} */ trace) => trace.name))]);
    };
    return h("form", { class: "row", onsubmit }, input, this.#options, h("button", {}, t("Add signal")));
  }

  /** @param {string[]} names */
  #choose(names) {
    this.#change(() => (this.#window.names = chosen = names));
  }

  /** @param {() => unknown} action */
  #change(action) {
    action();
    this.#isStale = true;
    this.refresh();
  }

  #draw() {
    const { chart, names, span, end, from, to, kept } = this.#window;
    const hasChart = Boolean(chart && names.length) && this.#problem.hidden;
    this.#plot.element.hidden = this.#csv.hidden = !hasChart;
    if (chart && hasChart) this.#plot.show(chart, from, to, this.#app.state.value?.zone ?? "UTC");
    if (this.#span.value !== String(span)) {
      const spans = [...new Set([...SPANS, span])].sort((a, b) => a - b);
      fill(
        this.#span,
        spans.map((each) => h("option", { value: each, selected: each === span }, formatDuration(each))),
      );
    }
    setText(this.#pause, end === undefined ? t("Pause") : t("Go live"));
    this.#pause.classList.toggle("primary", end !== undefined);
    // Every change of months would be more rows than a spreadsheet takes.
    const every = Math.min(span, kept) > 2 * DAY ? "&every=15m" : "";
    this.#csv.href = urlOf(`/api/trend.csv?${this.#window.query()}&units=true${every}`);
    const reach = t("The record reaches back {0}.", formatDuration(1000 * Math.floor(kept / 1000)));
    const hint = this.#app.may("admin") ? t("Drag to zoom; click a name to ask why.") : t("Drag to zoom.");
    setText(this.#status, names.length ? `${reach} ${hint}` : t("Add a signal to see its past."));
  }
}
/** @param {number} status */
function isRefusal(status) {
  return status === 400 || status === 403;
}
