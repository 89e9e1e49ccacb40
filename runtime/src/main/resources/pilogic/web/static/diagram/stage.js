import { h } from "../dom.js";
import { t } from "../language.js";

/** @import { Bench } from "../bench/bench.js" */
/** @import { Canvas } from "./canvas.js" */

/**
 * A diagram with its bench: beside it where there is room, since diagrams tend to be tall, and else below.
 * @param {Canvas} canvas
 * @param {Bench} bench
 * @param {HTMLElement} [display]
 */
export function stage(canvas, bench, display) {
  const dock = h("details", { class: "dock", open: true }, h("summary", {}, t("Bench")), bench.element, display);
  return h("div", { class: "stage" }, h("div", {}, canvas.element, dock));
}
