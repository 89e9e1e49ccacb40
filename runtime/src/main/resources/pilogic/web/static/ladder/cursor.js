import { all } from "../dom.js";

/** @import { Canvas, Point } from "../diagram/canvas.js" */

const PLACES = ".figure, .handle";

/** What is selected in a ladder: one place, or the two ends of a stretch for a branch to go around. */
export class Cursor {
  /** The id that the drawing has for it, by which edits name it; empty for nothing. */
  at = "";
  to = "";
  #canvas;

  /** @param {Canvas} canvas */
  constructor(canvas) {
    this.#canvas = canvas;
  }

  /**
   * The place that a click means. A wire stands for what it leads to.
   * @param {Element} target
   */
  static placeOf(target) {
    return target.closest(PLACES)?.getAttribute("data-id") ?? target.closest(".net")?.getAttribute("data-from") ?? "";
  }

  get element() {
    return this.#find(this.at);
  }

  /** The id of the coil, box or note in whose line it is. */
  get end() {
    return this.at.split("/")[0];
  }

  /** The figure whose form belongs to it. */
  get figure() {
    return this.element?.dataset.reads || this.end;
  }

  /** Which of the end's pins it leads to. */
  get inlet() {
    return Number(this.at.split("/")[1] ?? 0);
  }

  /**
   * A place that the drawing no longer has is dropped.
   * @param {string} at
   * @param {string} [to]
   */
  set(at, to = "") {
    [this.at, this.to] = this.#find(at) ? [at, this.#find(to) ? to : ""] : ["", ""];
    for (const each of all(this.#canvas.surface, PLACES)) {
      each.tabIndex = 0;
      each.classList.toggle("selected", [this.at, this.to].includes(each.dataset.id ?? ""));
    }
  }

  /**
   * The nearest place in a direction, with those in line preferred. From nowhere, it is the first.
   * @param {string} from
   * @param {Point} arrow
   */
  neighbour(from, arrow) {
    const start = this.#find(from);
    const origin = start ? pointOf(start) : { x: 0, y: 0 };
    const ahead = all(this.#canvas.surface, PLACES).flatMap((each) => {
      const [x, y] = [pointOf(each).x - origin.x, pointOf(each).y - origin.y];
      const [along, across] = [x * arrow.x + y * arrow.y, Math.abs(x * arrow.y + y * arrow.x)];
      // Left and right keep to the line, and up and down go to the very next one.
      const distance = arrow.x && start ? along + across * 20 : Math.abs(y) * 20 + Math.abs(x);
      return along > 0 || !start ? [{ id: each.dataset.id ?? "", distance }] : [];
    });
    return ahead.sort((one, other) => one.distance - other.distance).at(0)?.id ?? from;
  }

  /** @param {string} place */
  #find(place) {
    return all(this.#canvas.surface, `:is(${PLACES})[data-id="${CSS.escape(place)}"]`).at(0);
  }
}

/**
 * A box and its first pin begin at one point, but the pin lies to the left.
 * @param {SVGGraphicsElement} place
 */
function pointOf(place) {
  const { e, f } = place.transform.baseVal[0].matrix;
  return { x: place.matches(".lead") ? e - 12 : e, y: f };
}
