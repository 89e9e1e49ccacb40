import { controlFor } from "../bench/controls.js";
import { button, fill, h, setText, useStyle } from "../dom.js";
import { formatTime, withUnit } from "../format.js";
import { t } from "../language.js";

/** @import { App } from "../app.js" */
/** @import { Control } from "../bench/controls.js" */
/** @import { Signal, State } from "../feed.js" */

const MAX_ROWS = 300;

/** @typedef {{element: HTMLElement, show: (state: State) => void, control?: Control}} Row */

/**
 * Every signal and block in a table, and how the scan is doing.
 * @param {HTMLElement} element
 * @param {App} app
 */
export async function mount(element, app) {
  await Promise.all(["view.css", "../bench/bench.css"].map((path) => useStyle(new URL(path, import.meta.url))));
  const filter = h("input", { type: "search", placeholder: t("Filter"), "aria-label": t("Filter"), oninput: build });
  const unused = h("input", { type: "checkbox", onchange: build });
  const [connectors, blocks] = [h("section", { class: "card" }), h("section", { class: "card" })];
  const scan = scanCard();
  const tools = h("div", { class: "row" }, filter, h("label", { class: "row" }, unused, t("Unused connectors")));
  element.append(h("div", { class: "page" }, scan.element, tools, connectors, blocks));

  /** @type {Row[]} */
  let rows = [];
  const letGo = () => rows.forEach((row) => row.control?.letGo?.());
  const show = (/** @type {State} */ state) => [scan, ...rows].forEach((row) => row.show(state));
  function build() {
    letGo();
    const fits = (/** @type {string} */ text) => text.toLowerCase().includes(filter.value.trim().toLowerCase());
    const signals = (app.signals.value ?? []).filter(
      ({ id, name, label, used }) => (used || unused.checked) && fits(`${id} ${name} ${label}`),
    );
    const ids = Object.keys(app.state.value?.blocks ?? {}).filter(fits);
    rows = [
      ...table(connectors, [t("Id"), t("Name"), t("Value")], signals, (signal) => connectorRow(signal, app)),
      ...table(blocks, [t("Block"), t("Values and parameters")], ids, (id) => blockRow(id, app)),
    ];
    if (app.state.value) show(app.state.value);
  }
  const subscriptions = [app.signals.subscribe(build), app.state.subscribe(show)];
  return () => [letGo, ...subscriptions].forEach((end) => end());
}

/**
 * @template T
 * @param {HTMLElement} card
 * @param {string[]} headings
 * @param {T[]} items
 * @param {(item: T) => Row} rowOf
 */
function table(card, headings, items, rowOf) {
  const rows = items.slice(0, MAX_ROWS).map(rowOf);
  const head = h("tr", {}, ...headings.map((heading) => h("th", {}, heading)));
  card.hidden = rows.length === 0;
  fill(
    card,
    h("table", {}, h("thead", {}, head), h("tbody", {}, ...rows.map((row) => row.element))),
    items.length > MAX_ROWS && h("p", { class: "muted" }, t("Filter to see the other {0}.", items.length - MAX_ROWS)),
  );
  return rows;
}

/**
 * @param {Signal} signal
 * @param {App} app
 * @returns {Row}
 */
function connectorRow(signal, app) {
  const { id, name, label, pin } = signal;
  const control = controlFor(signal, signal.settable ? app : undefined);
  const details = h("div", { class: "muted" }, [label, pin].filter(Boolean).join(" · "));
  return {
    element: h("tr", {}, link(id, app), h("td", {}, name, details), h("td", { class: "control" }, control.element)),
    show: (state) => control.show(state.signals[id] ?? 0),
    control,
  };
}

/**
 * @param {string} id
 * @param {App} app
 * @returns {Row}
 */
function blockRow(id, app) {
  const values = h("td", { class: "reading number" });
  const words = (/** @type {State} */ state) =>
    Object.entries(state.blocks[id] ?? {}).map(([member, value]) => {
      const scale = app.scales.value?.[`${id}.${member}`];
      const text = scale?.isTime ? formatTime(value) : withUnit(`${value}`, scale);
      return `${member} ${text}`.replaceAll(" ", "\u00a0");
    });
  return {
    element: h("tr", {}, link(id, app), values),
    show: (state) => setText(values, words(state).join(" · ")),
  };
}

/**
 * @param {string} id
 * @param {App} app
 */
function link(id, app) {
  return h(
    "th",
    { scope: "row" },
    button(id, () => app.explain(id), { class: "link" }),
  );
}

/** @returns {Row} */
function scanCard() {
  const spread = (/** @type {Record<string, number>} */ { median, p99, max }) =>
    t("{0} ms", [median, p99, max].map((each) => each.toFixed(2)).join(" / "));
  /** @type {[string, (scan: State["scan"]) => string][]} */
  const figures = [
    [t("Cycle"), (scan) => t("{0} ms", scan.cycle)],
    [t("Scans"), (scan) => scan.count.toLocaleString()],
    [t("Overruns"), (scan) => scan.overruns.toLocaleString()],
    [t("Scan time: median / p99 / max"), (scan) => spread(scan.duration)],
    [t("Lateness: median / p99 / max"), (scan) => spread(scan.lateness)],
  ];
  const values = figures.map(() => h("dd", { class: "reading number" }));
  const items = figures.map(([title], index) => h("div", {}, h("dt", { class: "muted" }, title), values[index]));
  return {
    element: h("dl", { class: "card scan-figures" }, items),
    show: ({ scan }) => figures.forEach(([, read], index) => setText(values[index], read(scan))),
  };
}
