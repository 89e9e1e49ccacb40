import { button, h, setText } from "../dom.js";
import { formatAnalog, formatTime } from "../format.js";
import { t } from "../language.js";
import { reader } from "../values.js";
import { schedule } from "./schedule.js";
import { setting } from "./setting.js";

/** @import { App } from "../app.js" */
/** @import { Scale, State } from "../feed.js" */
/** @import { Trends } from "./trends.js" */

/**
 * One card of GET /api/home.
 * @typedef {object} Card
 * @property {"BUTTON" | "SWITCH" | "READING" | "SETTING" | "SCHEDULE" | "LAMP"} sort
 * @property {string} id
 * @property {string} label
 * @property {string} ownLabel what it would be called if Home did not name it
 * @property {string[]} signals
 * @property {string[]} sources the connectors without which its value means nothing
 * @property {boolean} settable
 * @property {string} form
 * @property {number} min
 * @property {number} max
 * @property {string[]} choices
 * @property {Scale} scale
 * @property {boolean} isCount false where the state has the value with its decimals already
 */

/** @typedef {{element: HTMLElement, show: (state: State) => void}} Tile */

const FLASH_MS = 600;

/**
 * @param {Card} card
 * @param {App} app
 * @param {Trends} trends
 * @returns {Tile}
 */
export function cardFor(card, app, trends) {
  const body = bodyOf(card, app, trends);
  const remark = h("small", { class: "remark" });
  const title = card.sort === "BUTTON" && card.settable ? null : h("div", { class: "home-label" }, card.label);
  const attributes = { class: `card home-card home-${card.sort.toLowerCase()}`, "data-card": card.id };
  const element = h("div", attributes, title, body.element, remark);
  return {
    element,
    show(state) {
      const isFailing = card.sources.some((id) => state.faults.includes(id));
      const isForced = card.sources.some((id) => id in state.forces);
      element.classList.toggle("failing", isFailing);
      setText(remark, isFailing ? t("Failing") : isForced ? t("Forced") : "");
      body.show(state);
    },
  };
}

/**
 * @param {Card} card
 * @param {App} app
 * @param {Trends} trends
 */
function bodyOf(card, app, trends) {
  if (card.sort === "SCHEDULE") return schedule(card, app);
  if (card.sort === "READING") return reading(card, trends.sparkOf(card));
  if (card.sort === "SETTING") return card.settable ? setting(card, app) : reading(card);
  if (!card.settable) return lamp(card);
  return card.sort === "BUTTON" ? pushButton(card, app) : toggle(card, app);
}

/**
 * @param {Card} card
 * @param {App} app
 * @returns {Tile}
 */
function pushButton({ label, signals }, app) {
  async function press() {
    if (!(await app.set(signals[0], 1))) return;
    element.classList.add("pressed");
    setTimeout(() => element.classList.remove("pressed"), FLASH_MS);
  }
  const element = button(label, press, { class: "primary" });
  return { element, show: ({ mode }) => void (element.disabled = mode !== "RUN") };
}

/**
 * It moves only once the controller has it so.
 * @param {Card} card
 * @param {App} app
 * @returns {Tile}
 */
function toggle({ label, signals }, app) {
  const read = reader(signals[0]);
  const flip = () => app.set(signals[0], element.ariaChecked === "true" ? 0 : 1);
  const element = button(h("i"), flip, { class: "switch", role: "switch", "aria-label": label });
  return { element, show: (state) => element.setAttribute("aria-checked", String(read(state) === 1)) };
}

/**
 * @param {Card} card
 * @returns {Tile}
 */
function lamp({ signals }) {
  const read = reader(signals[0]);
  const element = h("div", { class: "home-state reading" });
  return {
    element,
    show(state) {
      element.classList.toggle("on", read(state) === 1);
      setText(element, read(state) ? t("On") : t("Off"));
    },
  };
}

/**
 * @param {Card} card
 * @param {Tile} [spark]
 * @returns {Tile}
 */
function reading({ signals, form, scale, isCount }, spark) {
  const read = reader(signals[0]);
  const value = h("div", { class: "home-value number reading" });
  /** @param {number | string | undefined} number */
  function format(number) {
    if (typeof number !== "number" || !isCount) return String(number ?? "–");
    return form === "TIME" ? formatTime(number) : formatAnalog(number, scale);
  }
  return {
    element: h("div", {}, value, spark?.element),
    show(state) {
      setText(value, format(read(state)));
      spark?.show(state);
    },
  };
}
