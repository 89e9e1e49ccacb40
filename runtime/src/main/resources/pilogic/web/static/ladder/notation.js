import { button, h } from "../dom.js";
import { t } from "../language.js";

/**
 * A program in both notations, as the controller draws it.
 * @typedef {{svg: string | null, ladder: string | null, prefersLadder: boolean}} Drawn
 */

/** The switch between blocks and ladder. Until the user chooses, a program shows as it was drawn. */
export class Notation {
  isLadder = false;
  #key;
  #buttons;

  /**
   * @param {string} view whose choice this is; it outlives a reload
   * @param {() => void} onChoice
   */
  constructor(view, onChoice) {
    this.#key = `notation of ${view}`;
    this.#buttons = Object.entries({ blocks: t("Blocks"), ladder: t("Ladder") }).map(([value, title]) =>
      button(
        title,
        () => {
          sessionStorage.setItem(this.#key, value);
          onChoice();
        },
        { value },
      ),
    );
    this.element = h("div", { class: "notation", role: "group", "aria-label": t("Notation") }, this.#buttons);
  }

  /** Makes what shows the user's choice, so that no edit changes it. */
  keep() {
    sessionStorage.setItem(this.#key, this.isLadder ? "ladder" : "blocks");
  }

  /** Drops the choice, as for another program. */
  forget() {
    sessionStorage.removeItem(this.#key);
  }

  /** @param {Drawn} drawn */
  pick({ svg, ladder, prefersLadder }) {
    const chosen = sessionStorage.getItem(this.#key) ?? (prefersLadder ? "ladder" : "blocks");
    this.isLadder = chosen === "ladder";
    this.#buttons.forEach((each) => (each.ariaPressed = String(each.value === chosen)));
    return this.isLadder ? ladder : svg;
  }
}
