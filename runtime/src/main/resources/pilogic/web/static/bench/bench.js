import { button, fill, h } from "../dom.js";
import { titleOf } from "../format.js";
import { t } from "../language.js";
import { controlFor } from "./controls.js";

/** @import { Plant, Signal } from "../feed.js" */
/** @import { Control } from "./controls.js" */

/**
 * @typedef {object} Options
 * @property {(name: string) => void} [explain] what a click on a name does
 * @property {(signal: Signal) => boolean} [shows] by default, the terminals and commands that the program uses
 * @property {(signal: Signal) => Control | undefined} [extra] a further control for a signal
 */

/** @param {Signal} signal */
export const isOnBench = (signal) => signal.used && (signal.input || signal.settable || /^N?A?Q/.test(signal.id));

/** A switch or a potentiometer for each input, and a lamp or a gauge for each output. */
export class Bench {
  element = h("div", { class: "bench" });
  #plant;
  #options;
  /** @type {{id: string, tile: HTMLElement, controls: Control[]}[]} */
  #tiles = [];
  /** The inputs that a simulated machine drives. @type {string[]} */
  #driven = [];
  #subscriptions;
  #letGo = () => this.#tiles.forEach(({ controls }) => controls.forEach((control) => control.letGo?.()));

  /**
   * @param {Plant} plant
   * @param {Options} options
   */
  constructor(plant, options) {
    this.#plant = plant;
    this.#options = options;
    this.#subscriptions = [plant.signals.subscribe(() => this.build()), plant.state.subscribe(() => this.#show())];
    addEventListener("pagehide", this.#letGo);
  }

  build() {
    this.#letGo();
    this.#tiles = [];
    this.#driven = this.#plant.state.value?.plant?.drives ?? [];
    const signals = this.#plant.signals.value?.filter(this.#options.shows ?? isOnBench) ?? [];
    const isInput = (/** @type {Signal} */ { input, id }) => input || !id.includes("Q");
    const groups = Object.entries({
      [t("Inputs")]: signals.filter(isInput),
      [t("Outputs")]: signals.filter((each) => !isInput(each)),
    });
    fill(
      this.element,
      groups
        .filter(([, members]) => members.length)
        .map(([title, members]) => {
          const tiles = h("div", { class: "tiles" }, members.map(this.#tile, this));
          return h("section", {}, h("h3", {}, title), tiles);
        }),
    );
    this.#show();
  }

  dispose() {
    this.#letGo();
    removeEventListener("pagehide", this.#letGo);
    this.#subscriptions.forEach((end) => end());
  }

  /** @param {Signal} signal */
  #tile(signal) {
    const { id } = signal;
    const { explain, extra } = this.#options;
    const isOperated = signal.settable && !id.includes("Q") && !this.#driven.includes(id);
    const main = controlFor(signal, isOperated ? this.#plant : undefined);
    const controls = [main, extra?.(signal)].filter((control) => control !== undefined);
    const face = [h("b", {}, id), ` ${titleOf(signal)}`];
    const attributes = { class: "tile-name", title: `${id} ${titleOf(signal)}` };
    const tile = h(
      "div",
      { class: "tile", "data-tile": id },
      explain ? button(face, () => explain(id), attributes) : h("div", attributes, face),
      controls.map((control) => control.element),
      signal.pin && h("small", { class: "muted" }, signal.pin),
    );
    this.#tiles.push({ id, tile, controls });
    return tile;
  }

  /** @returns {void} */
  #show() {
    const state = this.#plant.state.value;
    if (!state) return;
    if (String(state.plant?.drives ?? "") !== String(this.#driven)) return void this.build();
    for (const { id, tile, controls } of this.#tiles) {
      controls.forEach((control) => control.show(state.signals[id] ?? 0));
      tile.classList.toggle("forced", state.forces?.[id] !== undefined);
      tile.classList.toggle("blocked", state.blocked.includes(id));
      tile.classList.toggle("failing", state.faults?.includes(id) ?? false);
    }
  }
}
