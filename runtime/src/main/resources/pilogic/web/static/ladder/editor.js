import { ARROWS, Canvas } from "../diagram/canvas.js";
import { showUnits } from "../diagram/lights.js";
import { search } from "../diagram/search.js";
import { button, h, svg } from "../dom.js";
import { CONNECTORS, DRAGGED_TYPE } from "../editor/palette.js";
import { t } from "../language.js";
import { choose, coils, sources } from "./chooser.js";
import { Cursor } from "./cursor.js";
import { Notation } from "./notation.js";

/** @import { Checked, Draft } from "../editor/draft.js" */
/** @import { Gestures } from "../editor/gestures.js" */
/** @import { BlockType } from "../editor/palette.js" */

const CONTACT = "M1 12h7M8 5v14M16 5v14M16 12h7";
const OF_CONTACTS = /^(n?and|n?or|xor|not)$/;

/**
 * The toolbar. A tool that `needs` something works only while such a place is selected.
 * @type {Record<string, {title: string, key: string, sign: string, needs?: string}>}
 */
const TOOLS = {
  rung: { title: t("Rung"), key: "R", sign: "M3 3v18M3 12h10M19 8v8M15 12h8" },
  contact: { title: t("Contact"), key: "C", sign: CONTACT, needs: ":not(.note)" },
  before: {
    title: t("Contact before"),
    key: "Shift+C",
    sign: "M4 8v8M0 12h8M13 5v14M19 5v14M19 12h5",
    needs: ":not(.note)",
  },
  branch: {
    title: t("Branch"),
    key: "B",
    sign: "M1 5h22M4 5v11h5M9 11v10M15 11v10M15 16h5V5",
    needs: ":not(.note, .value)",
  },
  coil: { title: t("Coil"), key: "O", sign: "M1 12h5M10 5a8 8 0 0 0 0 14M14 5a8 8 0 0 1 0 14" },
  box: { title: t("Box"), key: "X", sign: "M1 9h6M1 15h6M7 5h14v14H7z" },
  negate: { title: t("Negate"), key: "N", sign: `${CONTACT}M4 19L20 5`, needs: ".contact, .coil, .lead" },
  source: { title: t("Change source"), key: "F2", sign: "M4 20l1-5L16 4l4 4L9 19z", needs: ".contact, .value" },
  remove: { title: t("Take out"), key: "Delete", sign: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13", needs: "*" },
  up: { title: t("Move rung up"), key: "Alt+ArrowUp", sign: "M6 14l6-6 6 6", needs: ":not(.note)" },
  down: { title: t("Move rung down"), key: "Alt+ArrowDown", sign: "M6 10l6 6 6-6", needs: ":not(.note)" },
};

/** Edits a draft as ladder. It stands beside the canvas of blocks, and shares its palette and its forms. */
export class LadderEditor {
  notation = new Notation("editor", () => this.#switch());
  #canvas = new Canvas();
  #cursor = new Cursor(this.#canvas);
  #hint = h("p", { class: "canvas-hint" }, t("Begin with Rung and name its coil, then add contacts."));
  #tools = Object.keys(TOOLS).map((step) => this.#tool(step));
  element = h(
    "div",
    { class: "ladder-editor", hidden: true },
    h("div", { class: "toolbar", role: "group", "aria-label": t("Ladder") }, this.#tools, search(this.#canvas)),
    this.#canvas.element,
  );
  #draft;
  #gestures;
  #blocks;
  #types;
  /** Each step begins where the one before left the cursor. @type {Promise<unknown>} */
  #queue = Promise.resolve();
  #pending = 0;
  /** What was typed ahead of a refused step would land in the wrong place, and is dropped. */
  #refusals = 0;

  /**
   * @param {Draft} draft
   * @param {Gestures} gestures whose selection decides which form shows
   * @param {Canvas} blocks the canvas that this one takes the place of
   * @param {BlockType[]} types
   */
  constructor(draft, gestures, blocks, types) {
    this.#draft = draft;
    this.#gestures = gestures;
    this.#blocks = blocks;
    this.#types = types;
    const { surface, element } = this.#canvas;
    element.append(this.#hint);
    this.#canvas.onPick = (target, { shiftKey }) => this.#go(Cursor.placeOf(target), shiftKey);
    this.element.addEventListener("keydown", (event) => this.#key(event), { capture: true });
    surface.ondblclick = () => this.#use("negate");
    surface.ondragover = (event) => event.preventDefault();
    surface.ondrop = ({ dataTransfer, target }) => {
      const type = dataTransfer?.getData(DRAGGED_TYPE);
      if (!type) return;
      this.#go(Cursor.placeOf(/** @type {Element} */ (target)));
      gestures.add(type);
    };
    gestures.selection.subscribe(({ ids }) => this.#follow(ids[0] ?? ""));
  }

  /** @param {Checked} checked */
  show(checked) {
    const markup = this.notation.pick(checked);
    const { isLadder } = this.notation;
    const isSwitch = this.element.hidden === isLadder;
    this.element.hidden = !isLadder;
    this.#gestures.standIn = isLadder ? this : undefined;
    this.#canvas.show(isLadder ? markup : null);
    showUnits(this.#canvas.surface, this.#draft.scales);
    this.#hint.hidden = !markup || this.#canvas.figures().length > 0;
    for (const { figure, isError, message } of checked.problems) {
      const element = figure ? this.#canvas.figure(figure) : undefined;
      element?.classList.add(isError ? "invalid" : "doubtful");
      element?.querySelector("title")?.append(`\n${message}`);
    }
    this.#mark(this.#cursor.at, this.#cursor.to);
    if (!this.#cursor.at && !this.#pending) this.#follow(this.#gestures.selection.value?.ids[0] ?? "");
    if (isSwitch) (isLadder ? this.#canvas : this.#blocks).open();
  }

  /** Another program has become the draft. One that was drawn as ladder shows as that. */
  opened() {
    if (this.#draft.checked.value?.prefersLadder) this.notation.forget();
    this.#switch();
    this.#canvas.open();
  }

  /**
   * Takes what the palette offers, and tells whether it did. Notes and a function's ports are left to the blocks.
   * @param {string} type
   */
  add(type) {
    if (/^(note|in|out)$/.test(type)) return false;
    if (/^(N?A?Q|A?M|X)$/.test(type)) this.#use("coil");
    else if (/^(and|hi|lo)$/.test(type) || CONNECTORS.some(({ name }) => name === type)) this.#use("contact");
    else this.#send("box", { type });
    return true;
  }

  /** As {@link add}. Deleting a block as such would close its contacts, and switch on what they hold off. */
  remove() {
    if (this.#cursor.element?.matches(".note")) return false;
    this.#send("remove");
    return true;
  }

  #switch() {
    if (this.#draft.checked.value) this.show(this.#draft.checked.value);
  }

  /** @param {string} step */
  #tool(step) {
    const { title, key, sign } = TOOLS[step];
    const icon = svg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: sign }));
    const isNamed = /^(rung|contact|branch|coil|box)$/.test(step);
    return button([icon, isNamed && h("span", { class: "wide-only" }, title)], () => this.#use(step), {
      class: "quiet",
      value: step,
      title: `${title} (${key.replace("Arrow", "")})`,
      "aria-label": title,
      "aria-keyshortcuts": key,
    });
  }

  /** @param {string} step */
  #use(step) {
    // While an edit is on its way, it is not yet known what will be selected.
    if (!this.#pending && !this.#allows(step)) return;
    const { figures = [], functions = [] } = this.#draft.checked.value ?? {};
    const shown = figures.filter(
      ({ id, type }) => !OF_CONTACTS.test(type) || this.#canvas.figure(id)?.dataset.id === id,
    );
    const send = (/** @type {string} */ source) => this.#send(step, { source });
    if (step === "rung" || step === "coil") {
      choose(t("Which output or flag?"), coils(figures), send);
    } else if (step === "box") {
      const boxes = [...this.#types, ...functions.map(({ name }) => ({ name, title: "" }))]
        .filter(({ name }) => !OF_CONTACTS.test(name))
        .map(({ name, title }) => ({ value: name, detail: title }));
      choose(t("Which type of block?"), boxes, (type) => this.#send(step, { type }), true);
    } else if (/contact|before|branch|source/.test(step)) {
      const pin = figures.find(({ id }) => id === this.#cursor.end)?.inlets[this.#cursor.inlet];
      choose(t("Which signal?"), sources(shown, pin?.carries ?? "BIT"), send);
    } else if (step === "remove") {
      this.#gestures.remove();
    } else {
      this.#send(step);
    }
  }

  /** @param {string} step */
  #allows(step) {
    const { needs } = TOOLS[step];
    return !!this.#canvas.drawing && (!needs || !!this.#cursor.element?.matches(needs));
  }

  /**
   * @param {string} step
   * @param {Record<string, string>} [more]
   */
  #send(step, more) {
    this.notation.keep();
    this.#canvas.hold();
    this.#canvas.surface.focus({ preventScroll: true });
    this.#enqueue(async () => {
      await this.#draft.settled();
      if (!this.#allows(step)) return;
      const { at, to, element } = this.#cursor;
      const edit = { action: "ladder", step, at: element?.matches(".note") ? "" : at, to, ...more };
      const checked = await this.#draft.edit(edit);
      if (checked) this.#select(checked.made);
      else this.#refusals++;
    });
  }

  /** @param {() => unknown} task */
  #enqueue(task) {
    const refusals = this.#refusals;
    this.#pending++;
    this.#queue = this.#queue
      .then(() => refusals === this.#refusals && task())
      .catch(reportError)
      .finally(() => this.#pending--);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const { key, shiftKey, altKey } = event;
    if (event.ctrlKey || event.metaKey || event.target instanceof HTMLInputElement) return;
    const name = (altKey ? "Alt+" : "") + (shiftKey ? "Shift+" : "") + (key === "Backspace" ? "Delete" : key);
    const step = Object.keys(TOOLS).find((each) => TOOLS[each].key.toLowerCase() === name.toLowerCase());
    const arrow = ARROWS[key];
    const from = () => (shiftKey && this.#cursor.to) || this.#cursor.at;
    if (step) this.#use(step);
    else if (key === "Escape") this.#go("");
    else if (arrow && !altKey) this.#inTurn(() => this.#select(this.#cursor.neighbour(from(), arrow), shiftKey));
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /**
   * @param {string} place
   * @param {boolean} [isExtending]
   */
  #go(place, isExtending) {
    this.#inTurn(() => this.#select(place, isExtending));
  }

  /** @param {() => void} move of the cursor, which must not overtake the edits before it */
  #inTurn(move) {
    if (this.#pending) this.#enqueue(move);
    else move();
  }

  /**
   * @param {string} place
   * @param {boolean} [isExtending]
   */
  #select(place, isExtending) {
    if (isExtending && this.#cursor.at) this.#mark(this.#cursor.at, place);
    else this.#mark(place);
    const { element, figure } = this.#cursor;
    this.#gestures.select(figure ? [figure] : []);
    if (element) this.#canvas.reveal(element);
    if (this.#canvas.surface.contains(document.activeElement))
      (element ?? this.#canvas.surface).focus({ preventScroll: true });
  }

  /**
   * Goes where a form or a problem has taken the selection.
   * @param {string} id
   */
  #follow(id) {
    if (id === this.#cursor.figure) return;
    const element = id ? this.#canvas.figure(id) : undefined;
    this.#mark(element?.dataset.id ?? "");
    if (element) this.#canvas.reveal(element);
  }

  /**
   * @param {string} at
   * @param {string} [to]
   */
  #mark(at, to) {
    this.#cursor.set(at, to);
    this.#tools.forEach((tool) => (tool.disabled = !this.#allows(tool.value)));
  }
}
