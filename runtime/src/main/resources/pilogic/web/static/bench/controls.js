import { button, h, setText } from "../dom.js";
import { formatAnalog, parseAnalog } from "../format.js";
import { t } from "../language.js";
import { toast } from "../shell/toast.js";
import { sideways, whileHeld } from "../touch.js";

/** @import { Plant, Signal } from "../feed.js" */

/**
 * @typedef {object} Control
 * @property {HTMLElement} element
 * @property {(value: number) => void} show
 * @property {() => void} [letGo] ends a press that is still held
 */

/**
 * What operates a signal, or only shows it if no plant is given.
 * @param {Signal} signal
 * @param {Plant} [plant]
 */
export function controlFor(signal, plant) {
  if (plant) return signal.analog ? potentiometer(signal, plant) : lever(signal, plant);
  return signal.analog ? gauge(signal) : lamp(signal);
}

/**
 * The count that a field stands for. Anything else is refused with a word.
 * @param {HTMLInputElement} field
 * @param {Signal} signal
 */
export function readCount(field, signal) {
  const count = parseAnalog(field.value, signal);
  const [min, max] = /^AI/.test(signal.id) ? [0, 1000] : [-32768, 32767];
  if (count >= min && count <= max) return count;
  toast(t("{0} takes {1} to {2}.", signal.id, formatAnalog(min, signal), formatAnalog(max, signal)), "danger");
  return undefined;
}

/**
 * The lab's switch: momentary to the left, off in the middle, latched to the right.
 * @param {Signal} signal
 * @param {Plant} plant
 * @returns {Control}
 */
function lever({ id }, plant) {
  let isHeld = false;
  /** @param {boolean} holds */
  function hold(holds) {
    if (holds && !isHeld) plant.press(id);
    if (!holds && isHeld) plant.letGo(id);
    isHeld = holds;
  }
  const letGo = () => hold(false);
  const push = h("button", { "aria-label": t("Push {0}", id) }, t("Push"));
  whileHeld(push, hold);
  const off = button("0", () => plant.set(id, 0), { "aria-label": t("Switch {0} off", id), class: "off" });
  const latch = button("1", () => plant.set(id, 1), { "aria-label": t("Switch {0} on", id) });
  return {
    element: h("div", { class: "lever" }, push, off, latch),
    letGo,
    show(value) {
      push.ariaPressed = String(value === 1 && isHeld);
      off.ariaPressed = String(value === 0);
      latch.ariaPressed = String(value === 1 && !isHeld);
    },
  };
}

/**
 * @param {Signal} signal
 * @param {Plant} plant
 * @returns {Control}
 */
function potentiometer(signal, plant) {
  const slider = h("input", { type: "range", min: 0, max: 1000, "aria-label": t("Turn {0}", signal.id) });
  const number = h("input", { inputmode: "decimal", class: "reading", "aria-label": t("Value of {0}", signal.id) });
  const bare = (/** @type {number} */ count) => formatAnalog(count, { ...signal, unit: "" });

  /** Only the latest turn is worth sending. @type {number | undefined} */
  let wanted;
  let quietAt = 0;
  /** @param {number} value */
  async function turn(value) {
    const isSending = wanted !== undefined;
    slider.valueAsNumber = wanted = value;
    number.value = bare(value);
    for (let sent; !isSending && sent !== wanted;) await plant.set(signal.id, (sent = wanted));
    if (!isSending) wanted = undefined;
    // The next event may still be of a scan before this write.
    quietAt = Date.now() + 300;
  }
  slider.oninput = () => turn(slider.valueAsNumber);
  number.onchange = () => {
    const count = readCount(number, signal);
    if (count !== undefined) turn(count);
  };
  return {
    element: h("div", { class: "potentiometer" }, sideways(slider), number, signal.unit),
    show(value) {
      if (wanted !== undefined || Date.now() < quietAt) return;
      if (slider.valueAsNumber !== value) slider.valueAsNumber = value;
      if (document.activeElement !== number && number.value !== bare(value)) number.value = bare(value);
    },
  };
}

/**
 * @param {Signal} signal
 * @returns {Control}
 */
function lamp({ id }) {
  const text = h("span", { class: "reading" });
  const element = h("div", { class: "lamp", "data-lamp": id }, h("i"), text);
  return {
    element,
    show(value) {
      element.classList.toggle("on", value === 1);
      setText(text, value ? t("On") : t("Off"));
    },
  };
}

/**
 * @param {Signal} signal
 * @returns {Control}
 */
function gauge(signal) {
  const bar = h("progress", { max: 1000, "aria-label": signal.id });
  const text = h("span", { class: "reading number" });
  return {
    element: h("div", { class: "gauge" }, bar, text),
    show(value) {
      if (bar.value !== value) bar.value = value;
      setText(text, formatAnalog(value, signal));
    },
  };
}
