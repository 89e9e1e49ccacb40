import { h, svg } from "../dom.js";
import { t } from "../language.js";
import { whileHeld } from "../touch.js";

/**
 * @typedef {object} Actions
 * @property {(key: string) => unknown} press one of the panel's keys
 * @property {(connector: string, isDown: boolean) => unknown} cursor one of the program's cursor keys
 */

const HOLD_MS = 1000;
const ARROWS = [
  { key: "UP", name: "Up", label: t("Up"), connector: "C1", turn: 0 },
  { key: "DOWN", name: "Down", label: t("Down"), connector: "C2", turn: 180 },
  { key: "LEFT", name: "Left", label: t("Left"), connector: "C3", turn: 270 },
  { key: "RIGHT", name: "Right", label: t("Right"), connector: "C4", turn: 90 },
];

/** The six keys. A mouse cannot hold two at once, so a seventh latches ESC for the cursor keys. */
export class Keypad {
  #actions;
  #latch = h(
    "button",
    {
      class: "key key-latch",
      "aria-pressed": "false",
      title: t("Makes the arrows the program's cursor keys C1 to C4"),
    },
    "ESC +",
  );
  /** The cursor keys that are down. @type {Set<string>} */
  #held = new Set();
  /** Runs while ESC is down and has not yet counted as held. */
  #holdTimer = 0;
  #listening = new AbortController();

  /** @param {Actions} actions */
  constructor(actions) {
    this.#actions = actions;
    this.#latch.onclick = () => (this.#latch.ariaPressed = String(!this.#isLatched()));
    const escape = this.#button(
      "ESC",
      "ESC",
      () => this.#escapeDown(),
      () => this.#escapeUp(),
    );
    const ok = this.#button(
      "OK",
      "OK",
      () => actions.press("OK"),
      () => {},
    );
    const arrows = ARROWS.map((arrow) => {
      const triangle = svg("path", { d: "M12 6l7 11H5z", transform: `rotate(${arrow.turn} 12 12)` });
      const button = this.#button(
        arrow.key,
        svg("svg", { viewBox: "0 0 24 24", "aria-hidden": "true" }, triangle),
        () => this.#arrowDown(arrow, this.#isLatched()),
        () => this.#release(arrow.connector),
      );
      button.ariaLabel = arrow.label;
      return button;
    });
    this.element = h("div", { class: "keypad" }, arrows, this.#latch, escape, ok);
    // A cursor key may be driving a motor, so nothing may leave it down.
    for (const event of ["blur", "pagehide"]) {
      addEventListener(event, () => this.#releaseAll(), { signal: this.#listening.signal });
    }
  }

  /**
   * Lets the keyboard work the keys while the focus is within an element.
   * @param {HTMLElement} area
   */
  listenTo(area) {
    const arrowOf = (/** @type {KeyboardEvent} */ event) => ARROWS.find(({ name }) => event.key === `Arrow${name}`);
    area.onkeydown = (event) => {
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      const arrow = arrowOf(event);
      if (arrow) {
        if (!this.#held.has(arrow.connector)) this.#arrowDown(arrow, event.shiftKey || this.#isLatched());
      } else if (event.key === "Escape") {
        if (!event.repeat) this.#escapeDown();
      } else if (event.key === "Enter" && event.target === area) {
        if (!event.repeat) this.#actions.press("OK");
      } else return;
      event.preventDefault();
    };
    area.onkeyup = (event) => {
      if (event.key === "Escape") this.#escapeUp();
      this.#release(arrowOf(event)?.connector ?? "");
    };
    area.addEventListener("focusout", () => this.#releaseAll());
  }

  dispose() {
    this.#releaseAll();
    this.#listening.abort();
  }

  /**
   * @param {string} key
   * @param {string | Node} face
   * @param {() => unknown} down
   * @param {() => unknown} up
   */
  #button(key, face, down, up) {
    const button = h("button", { class: `key key-${key.toLowerCase()}` }, face);
    let isDown = false;
    whileHeld(button, (isHeld) => {
      if (isHeld === isDown) return;
      isDown = isHeld;
      if (isHeld && document.activeElement !== button) button.closest("section")?.focus({ preventScroll: true });
      (isHeld ? down : up)();
    });
    // The focus stays on the whole front, where Enter means OK.
    button.onmousedown = (event) => event.preventDefault();
    return button;
  }

  #isLatched() {
    return this.#latch.ariaPressed === "true";
  }

  /**
   * @param {{key: string, connector: string}} arrow
   * @param {boolean} isCursorKey
   */
  #arrowDown({ key, connector }, isCursorKey) {
    if (isCursorKey || this.#holdTimer) {
      this.#forgetEscape();
      this.#held.add(connector);
      this.#actions.cursor(connector, true);
    } else this.#actions.press(key);
  }

  /** @param {string} connector */
  #release(connector) {
    if (this.#held.delete(connector)) this.#actions.cursor(connector, false);
  }

  #releaseAll() {
    this.#forgetEscape();
    [...this.#held].forEach((connector) => this.#release(connector));
  }

  #escapeDown() {
    this.#forgetEscape();
    this.#holdTimer = setTimeout(() => {
      this.#holdTimer = 0;
      this.#actions.press("HOLD_ESC");
    }, HOLD_MS);
  }

  #escapeUp() {
    if (this.#holdTimer) this.#actions.press("ESC");
    this.#forgetEscape();
  }

  #forgetEscape() {
    clearTimeout(this.#holdTimer);
    this.#holdTimer = 0;
  }
}
