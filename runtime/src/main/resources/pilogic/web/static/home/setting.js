import { button, h, setText } from "../dom.js";
import { formatAnalog, parseAnalog } from "../format.js";
import { t } from "../language.js";
import { reader } from "../values.js";

/** @import { App } from "../app.js" */
/** @import { Card, Tile } from "./cards.js" */

/**
 * How a card's values are written in its field, and sent.
 * @typedef {object} Notation
 * @property {string} unit
 * @property {number} step
 * @property {(value: number) => string} write
 * @property {(text: string) => number} read
 * @property {(value: number) => string} send
 */

/** @type {[string, number][]} */
const TIME_UNITS = [
  ["h", 3600_000],
  ["min", 60_000],
  ["s", 1000],
];

/**
 * A set point. What is typed or stepped is marked as not yet set, until it is sent.
 * @param {Card} card
 * @param {App} app
 * @returns {Tile}
 */
export function setting(card, app) {
  if (!["NUMBER", "TIME"].includes(card.form)) return words(card, app);
  const read = reader(card.signals[0]);
  const countIn = (/** @type {import("../feed.js").State | undefined} */ state) =>
    Math.round(((state && read(state)) ?? 0) * (card.isCount ? 1 : 10 ** card.scale.decimals));
  const notation = card.form === "TIME" ? ofTime(card, countIn(app.state.value)) : ofNumber(card);
  const shown = (/** @type {number} */ value) => `${notation.write(value)} ${notation.unit}`.trim();
  const range = t("{0} to {1}", shown(card.min), shown(card.max));
  const input = h("input", {
    inputmode: card.min < 0 ? "text" : "decimal",
    "aria-label": card.label,
    autocomplete: "off",
  });
  const now = h("span", { class: "muted spacer" });
  const cancel = button(t("Cancel"), () => (answers.hidden = true));
  const answers = h("div", { class: "row", hidden: true }, now, cancel, h("button", { class: "primary" }, t("Set")));
  input.oninput = () => (answers.hidden = false);

  /** @param {number} direction */
  function step(direction) {
    const typed = notation.read(input.value);
    const steps = (Number.isNaN(typed) ? countIn(app.state.value) : typed) / notation.step;
    const next = (direction > 0 ? Math.floor(steps) + 1 : Math.ceil(steps) - 1) * notation.step;
    input.value = notation.write(Math.max(card.min, Math.min(card.max, next)));
    answers.hidden = false;
  }

  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    const value = notation.read(input.value);
    if (!(value >= card.min && value <= card.max)) return app.toast(`${card.label}: ${range}`, "danger");
    if (await app.set(card.signals[0], notation.send(value))) answers.hidden = true;
  }

  const [lower, raise] = [
    button("−", () => step(-1), { "aria-label": t("Lower {0}", card.label) }),
    button("+", () => step(1), { "aria-label": t("Raise {0}", card.label) }),
  ];
  const stepper = h("div", { class: "stepper" }, lower, input, h("span", {}, notation.unit), raise);
  return {
    element: h("form", { onsubmit }, stepper, h("small", { class: "muted" }, range), answers),
    show(state) {
      const text = notation.write(countIn(state));
      if (answers.hidden && input.value !== text) input.value = text;
      input.classList.toggle("unsent", !answers.hidden);
      setText(now, t("Now {0}", shown(countIn(state))));
    },
  };
}

/**
 * @param {Card} card
 * @returns {Notation}
 */
function ofNumber({ scale, min, max, isCount }) {
  const write = (/** @type {number} */ count) => formatAnalog(count, { ...scale, unit: "" });
  const whole = 10 ** scale.decimals;
  return {
    unit: scale.unit,
    // Without a range of its own, it goes by whole units.
    step: max - min > 10_000 ? whole : ([1, 5, 10, 50, 100].find((step) => (max - min) / step <= 100) ?? whole),
    write,
    read: (text) => parseAnalog(text, scale),
    send: (count) => (isCount ? String(count) : write(count)),
  };
}

/**
 * @param {Card} card
 * @param {number} present
 * @returns {Notation}
 */
function ofTime({ max }, present) {
  const [unit, length] = TIME_UNITS.find(([, each]) => Math.min(max, present || max) >= 2 * each) ?? ["s", 1000];
  return {
    unit,
    step: length,
    write: (millis) => String(Number((millis / length).toFixed(3))),
    read: (text) => (parseAnalog(text, { decimals: 3, unit }) * length) / 1000,
    send: (millis) => `${millis / 1000}s`,
  };
}

/**
 * A choice, a date or a time of day, which the controller checks.
 * @param {Card} card
 * @param {App} app
 * @returns {Tile}
 */
function words({ label, signals, choices, min, max }, app) {
  const read = reader(signals[0]);
  const options = choices.slice(min, max + 1).map((choice) => h("option", {}, choice));
  const element = h(options.length ? "select" : "input", { "aria-label": label }, options);
  element.onchange = () => app.set(signals[0], element.value).then(() => element.blur());
  return {
    element,
    show(state) {
      if (document.activeElement !== element) element.value = String(read(state));
    },
  };
}
