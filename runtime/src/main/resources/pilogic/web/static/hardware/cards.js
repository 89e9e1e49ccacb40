import { button, h, setText } from "../dom.js";
import { formatAnalog, titleOf } from "../format.js";
import { t } from "../language.js";
import { iconButton } from "../shell/icons.js";

/** @import { App } from "../app.js" */
/** @import { Child } from "../dom.js" */
/** @import { State } from "../feed.js" */
/** @import { Board, Show, Terminal } from "./types.js" */

/** The cards that show a board. What is only planned has no value and no health. */
export class Cards {
  /** @type {Show[]} */
  shows = [];

  /**
   * @param {Board} board
   * @param {Board} running
   * @param {App} app
   */
  constructor(board, running, app) {
    this.board = board;
    this.running = running;
    this.app = app;
  }

  /** As seen from above, with pin 1 at the top left. */
  header() {
    const pins = this.board.header.map(({ number, name, users }) => {
      const kind = users.length ? "used" : name.startsWith("GPIO") ? "free" : name === "GND" ? "ground" : "power";
      const pin = h(
        "div",
        { class: `header-pin ${kind}`, "data-pin": number },
        h("b", {}, number),
        h("span", {}, name, h("strong", {}, users.join(", "))),
      );
      const terminal = this.board.terminals.find(({ id }) => users.includes(id));
      if (terminal && this.#isLive(terminal)) {
        this.shows.push((state) => pin.classList.toggle("on", state.signals[terminal.id] === 1));
      }
      return pin;
    });
    return h("section", { class: "card" }, h("h2", {}, t("Header")), h("div", { class: "header-pins" }, pins));
  }

  /**
   * @param {(name?: string) => unknown} edit
   * @param {(name: string) => unknown} remove
   */
  chips(edit, remove) {
    const rows = this.board.chips.map(({ name, type, at }) => {
      const own = this.board.terminals.filter(({ chip }) => chip === name);
      const isListed = Object.hasOwn(this.board.document.chips, name.toLowerCase());
      const tools = isListed && this.#tools(name.toLowerCase(), edit, remove);
      return row(name, [type, h("div", { class: "muted" }, at)], "", own.length > 0 && this.#health(own, false), tools);
    });
    return card(
      t("Chips"),
      button(t("Add a chip"), () => edit()),
      rows,
    );
  }

  /**
   * @param {(id?: string) => unknown} edit
   * @param {(id: string) => unknown} remove
   */
  terminals(edit, remove) {
    const rows = this.board.terminals.map((terminal) => {
      const value = h("span", { class: "reading number" });
      if (this.#isLive(terminal)) this.shows.push((state) => setText(value, reading(terminal, state, this.app)));
      const tools = !/^[CF]\d/.test(terminal.id) && this.#tools(terminal.id, edit, remove);
      return row(terminal.id, describe(terminal, this.app), value, this.#health([terminal], true), tools);
    });
    return card(
      t("Terminals"),
      button(t("Add a terminal"), () => edit()),
      rows,
    );
  }

  /**
   * @param {() => unknown} add
   * @param {(index: number) => unknown} remove
   */
  interlocks(add, remove) {
    const rows = this.board.document.interlocks.map(({ outputs, "dead-time": deadTime }, index) => {
      const words = t("At most one of {0}, with a dead time of {1}", outputs.join(", "), deadTime ?? "0");
      const remover = iconButton("trash", t("Remove {0}", outputs.join(", ")), () => remove(index));
      return h("div", { class: "row hardware-row" }, h("span", { class: "spacer" }, words), remover);
    });
    return card(t("Interlocks"), button(t("Add an interlock"), add), rows);
  }

  /** @param {Terminal} terminal */
  #isLive({ id, chip }) {
    const keysOf = (/** @type {Board} */ { document }) =>
      JSON.stringify([document.pins[id], document.chips[chip.toLowerCase()]]);
    return keysOf(this.board) === keysOf(this.running);
  }

  /**
   * @param {Terminal[]} terminals
   * @param {boolean} tellsWhy
   */
  #health(terminals, tellsWhy) {
    const live = terminals.filter((terminal) => this.#isLive(terminal));
    if (!live.length) return h("span", { class: "badge warning" }, t("not applied"));
    const [badge, why] = [h("span"), h("div", { class: "why" })];
    this.shows.push((state, troubles) => {
      const trouble = live.map(({ id }) => troubles[id]).find(Boolean);
      const fails = live.some(({ id }) => state.faults.includes(id));
      const isReal = this.app.signals.value?.find(({ id }) => id === live[0].id)?.bound;
      badge.className = `badge ${fails ? "danger" : trouble ? "warning" : isReal ? "well" : ""}`;
      setText(badge, fails ? t("failing") : trouble ? t("doubtful") : isReal ? t("in order") : t("simulated"));
      setText(why, (tellsWhy && trouble) || "");
    });
    return [badge, why];
  }

  /**
   * @param {string} name
   * @param {(name: string) => unknown} edit
   * @param {(name: string) => unknown} remove
   */
  #tools(name, edit, remove) {
    return [
      iconButton("editor", t("Change {0}", name), () => edit(name)),
      iconButton("trash", t("Remove {0}", name), () => remove(name)),
    ];
  }
}

/**
 * @param {Terminal} terminal
 * @param {State} state
 * @param {App} app
 */
export function reading({ id, analog }, state, app) {
  const value = state.signals[id] ?? 0;
  if (analog) return formatAnalog(value, app.scales.value?.[id] ?? { decimals: 0, unit: "" });
  return value ? t("on") : t("off");
}

/**
 * What the program calls it, and where it is wired.
 * @param {Terminal} terminal
 * @param {App} app
 */
export function describe({ id, place, headerPin, settings }, app) {
  const signal = app.signals.value?.find((each) => each.id === id);
  const where = [place, headerPin && t("header pin {0}", headerPin), settings].filter(Boolean).join(" · ");
  return [signal && titleOf(signal), h("div", { class: "muted" }, where)];
}

/**
 * @param {string} name
 * @param {Child[]} words
 * @param {Child} value
 * @param {Child | Child[]} health
 * @param {Child | Child[]} tools
 */
export function row(name, words, value, health, tools) {
  return h(
    "div",
    { class: "hardware-row columns", "data-row": name },
    h("b", {}, name),
    h("div", { class: "words" }, words),
    h("div", { class: "value" }, value),
    ...[health].flat().filter(Boolean),
    h("div", { class: "row tools" }, tools),
  );
}

/**
 * @param {string} title
 * @param {Child} action
 * @param {HTMLElement[]} rows
 */
export function card(title, action, rows) {
  const head = h("div", { class: "row card-head" }, h("h2", { class: "spacer" }, title), action);
  return h("section", { class: "card" }, head, rows.length ? rows : h("p", { class: "muted" }, t("There are none.")));
}
