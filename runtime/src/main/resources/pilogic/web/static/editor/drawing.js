import { svg } from "../dom.js";

/** @import { Canvas, Point } from "../diagram/canvas.js" */

/** @typedef {{id: string, pin: string, index: number}} Pin */
/** @typedef {{width: number, height: number}} Size */
/** @typedef {Point & Size} Box */

/** A layout counts in units of two pixels. */
const PIXELS_PER_UNIT = 2;

/** @param {Element} element */
export function figureAt(element) {
  return element.closest(".figure")?.getAttribute("data-id") ?? undefined;
}

/**
 * The input that an element is part of, or that its wire leads to.
 * @param {Element} element
 * @returns {Pin | undefined}
 */
export function pinAt(element) {
  const found = /** @type {SVGElement | null} */ (
    element.closest(".inlet:not(.reference), .net:not(.reference) .wire")
  );
  const id = found && (found.dataset.to ?? figureAt(found));
  return found && id ? { id, pin: found.dataset.pin ?? "", index: Number(found.dataset.index) } : undefined;
}

/** @param {SVGGraphicsElement} figure */
export function placeOf(figure) {
  const { e, f } = figure.transform.baseVal[0].matrix;
  return { x: e, y: f };
}

/** @param {SVGGraphicsElement} figure */
export function boxOf(figure) {
  const [{ x, y, width, height }, place] = [figure.getBBox(), placeOf(figure)];
  return { x: x + place.x, y: y + place.y, width, height };
}

/**
 * @param {Box} one
 * @param {Box} other
 * @param {number} gap
 */
export function overlap(one, other, gap) {
  const meets = (/** @type {Box} */ a, /** @type {Box} */ b) => a.x < b.x + b.width + gap && a.y < b.y + b.height + gap;
  return meets(one, other) && meets(other, one);
}

/** @param {Point} point */
export function units({ x, y }) {
  return [x, y].map((pixels) => Math.round(pixels / PIXELS_PER_UNIT));
}

/** @param {Element} figure */
export function flag(figure) {
  const transform = `translate(${figure.querySelector(".body")?.getAttribute("width")} 2)`;
  return svg("g", { class: "fault", transform }, svg("circle", { r: 7 }), svg("text", { y: 4 }, "!"));
}

/**
 * Looks for room in widening rings around the middle of the view.
 * @param {Canvas} canvas
 * @param {Size} [size]
 */
export function freePlace(canvas, { width, height } = { width: 80, height: 130 }) {
  const middle = canvas.pointAt(canvas.middle());
  const taken = canvas.figures().map(boxOf);
  for (let step = 0; ; step++) {
    const [radius, angle] = [40 * Math.floor((step + 7) / 8), (step * Math.PI) / 4];
    const x = middle.x - width / 2 + radius * Math.cos(angle);
    const y = middle.y - height / 2 + radius * Math.sin(angle);
    if (!taken.some((box) => overlap(box, { x, y, width, height }, 30))) return { x, y };
  }
}

/** @param {SVGGraphicsElement[]} figures */
export function sizeOf(figures) {
  const boxes = figures.map(boxOf);
  /** @type {(start: "x" | "y", length: keyof Size) => number} */
  const span = (start, length) =>
    Math.max(...boxes.map((box) => box[start] + box[length])) - Math.min(...boxes.map((box) => box[start]));
  return { width: span("x", "width"), height: span("y", "height") };
}
