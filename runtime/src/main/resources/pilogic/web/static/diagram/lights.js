import { all } from "../dom.js";
import { formatAnalog, formatTime, withUnit } from "../format.js";
import { powerFlow } from "../ladder/power.js";
import { reader } from "../values.js";

/** @import { Scales, State } from "../feed.js" */

/**
 * Writes a drawing's parameters with their decimals and units.
 * @param {Element} drawing
 * @param {Scales} scales
 */
export function showUnits(drawing, scales) {
  for (const element of all(drawing, "[data-parameter]")) {
    element.textContent = withUnit(element.textContent ?? "", scales[element.dataset.parameter ?? ""]);
  }
}

/**
 * Ties a drawing to the signals that its data attributes name.
 * @param {SVGSVGElement} drawing
 * @param {Scales} scales
 * @returns {(state: State) => void} shows a scan, and touches only what differs from the one before
 */
export function lights(drawing, scales) {
  showUnits(drawing, scales);
  const bits = all(drawing, "[data-signal]:not(.gives-number)")
    .filter((element) => !element.querySelector(".analog.outlet"))
    .map((element) => follow(reader(element.dataset.signal), (value) => element.classList.toggle("on", value === 1)));
  const values = all(drawing, "[data-value]").map((element) => {
    const format = formatter(element.dataset.format ?? "0", scales[element.dataset.value ?? ""]);
    return follow(reader(element.dataset.value), (value) => (element.textContent = value == null ? "" : format(value)));
  });
  const parameters = all(drawing, "[data-parameter]").map((element) => {
    const written = element.textContent;
    return follow(
      (state) => state.overrides?.find(({ name }) => name === element.dataset.parameter)?.value,
      (value) => {
        element.textContent = value ? withUnit(value, scales[element.dataset.parameter ?? ""]) : written;
        element.classList.toggle("changed", value !== undefined);
      },
    );
  });
  const forces = all(drawing, ".figure:is(.input, .output, .flag)").map((element) =>
    follow(
      (state) => state.forces?.[element.dataset.signal?.replace(/^not /, "") ?? ""],
      (value) => element.classList.toggle("forced", value !== undefined),
    ),
  );
  const updates = [...bits, ...values, ...parameters, ...forces, powerFlow(drawing)];
  return (state) => updates.forEach((update) => update(state));
}

/**
 * @template T
 * @param {(state: State) => T} read
 * @param {(value: T) => unknown} show
 * @returns {(state: State) => void}
 */
function follow(read, show) {
  /** @type {T | undefined} */
  let shown;
  return (state) => {
    const value = read(state);
    if (value !== shown) show((shown = value));
  };
}

/**
 * @param {string} format "time", or the decimals and the unit
 * @param {Scales[string]} wired what the wiring makes of them
 * @returns {(value: number) => string}
 */
function formatter(format, wired) {
  if (format === "time") return formatTime;
  const scale = wired ?? { decimals: Number(format[0]), unit: format.slice(2) };
  return (value) => formatAnalog(value, scale);
}
