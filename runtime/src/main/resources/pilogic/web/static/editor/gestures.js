import { ARROWS } from "../diagram/canvas.js";
import { all, h, svg } from "../dom.js";
import { Feed } from "../feed.js";
import { t } from "../language.js";
import { boxOf, figureAt, flag, freePlace, overlap, pinAt, placeOf, sizeOf, units } from "./drawing.js";
import { DRAGGED_TYPE } from "./palette.js";

/** @import { Canvas, Drag, Point } from "../diagram/canvas.js" */
/** @import { Checked, Draft, Edit, Editing } from "./draft.js" */
/** @import { Pin, Size } from "./drawing.js" */
/** @import { BlockType } from "./palette.js" */

/** @typedef {{ids: string[], wire?: Pin, serial: number}} Selection the serial stays while the same things are selected */

const GRID = 10;
const READABLE = 0.7;
const LEVEL = /^(hi|lo)$/;

/** Turns what the user does on the canvas into selections and edits. */
export class Gestures {
  /** @type {Feed<Selection>} */
  selection = new Feed();
  /** Enter on the one figure that is selected already. */
  onEnter = () => {};
  /**
   * The ladder, while it shows. It says whether it has done what was asked.
   * @type {{add: (type: string) => boolean, remove: () => boolean} | undefined}
   */
  standIn;
  #canvas;
  #draft;
  #types;
  /** High or Low from the palette, while it waits for its pin. */
  #level = "";
  #prompt = h("p", { class: "canvas-prompt notice", role: "status", hidden: true });

  /**
   * @param {Canvas} canvas
   * @param {Draft} draft
   * @param {BlockType[]} types
   */
  constructor(canvas, draft, types) {
    this.#canvas = canvas;
    this.#draft = draft;
    this.#types = types;
    this.selection.publish({ ids: [], serial: 0 });
    canvas.element.append(this.#prompt);
    this.selection.subscribe(() => this.#markSelection());
    canvas.onPick = (target, event) => this.#pick(target, event);
    canvas.onDrag = (target, at, event) => this.#drag(target, at, event.shiftKey);
    canvas.element.addEventListener("keydown", (event) => this.#key(event), { capture: true });
    canvas.surface.ondblclick = ({ target }) => this.#doubleClick(/** @type {Element} */ (target));
    canvas.surface.ondragover = (event) => event.preventDefault();
    canvas.surface.ondrop = (event) => {
      const type = event.dataTransfer?.getData(DRAGGED_TYPE);
      const { x, y } = canvas.pointAt(event);
      if (type && LEVEL.test(type)) this.#tie(type, /** @type {Element} */ (event.target));
      else if (type) this.add(type, { x: x - 20, y: y - 20 });
    };
  }

  /**
   * Shows a draft, with grips on its pins and marks on its faults.
   * @param {Checked} checked
   */
  show({ svg: markup, problems, renamed, made }) {
    this.#canvas.show(markup);
    const { surface } = this.#canvas;
    all(surface, ".inlet:not(.reference), .outlet").forEach((pin) =>
      pin.append(svg("circle", { class: "grip", r: 9 })),
    );
    for (const path of all(surface, ".net:not(.reference) .wire > path:not(.tag)")) {
      path.after(svg("path", { class: "reach", d: path.getAttribute("d") }));
    }
    for (const { figure, isError, message } of problems) {
      const element = figure ? this.#canvas.figure(figure) : undefined;
      if (!element?.matches(".invalid, .doubtful")) element?.append(flag(element));
      element?.classList.add(isError ? "invalid" : "doubtful");
      element?.querySelector("title")?.append(`\n${message}`);
    }
    const selected = this.#selected();
    const ids = selected.ids.map((id) => (id === renamed ? made : id));
    const kept = ids.filter((id) => this.#canvas.figure(id));
    if (kept.length < ids.length || (selected.wire && !this.#inlet(selected.wire)?.source)) this.select(kept);
    else if (renamed) this.selection.publish({ ...selected, ids });
    else this.#markSelection();
  }

  /**
   * @param {string[]} ids
   * @param {Pin} [wire]
   */
  select(ids, wire) {
    const old = this.#selected();
    const isSame = JSON.stringify([ids, wire]) === JSON.stringify([old.ids, old.wire]);
    this.#await("");
    this.selection.publish({ ids, wire, serial: old.serial + Number(!isSame) });
  }

  selectAll() {
    this.select(this.#draft.checked.value?.figures.map(({ id }) => id) ?? []);
  }

  /** @param {string[]} ids */
  sizeOf(ids) {
    return sizeOf(ids.flatMap((id) => this.#canvas.figure(id) ?? []));
  }

  /**
   * @param {string} type
   * @param {Point} [at]
   */
  add(type, at) {
    if (this.standIn?.add(type)) return;
    const { wire } = this.#selected();
    if (!LEVEL.test(type)) this.place({ action: "add", type }, at);
    else if (wire) this.#connect(() => wire, type);
    else this.#await(type);
  }

  /**
   * Makes an edit that adds figures, and selects them.
   * @param {Edit} edit
   * @param {Point} [at] by default, a free place near the middle
   * @param {Size} [size] of the room that they need
   */
  async place(edit, at, size) {
    const added = await this.#edit(() => ({ ...edit, at: units(at ?? freePlace(this.#canvas, size)) }));
    if (!added) return undefined;
    this.select(added.allMade);
    const figure = this.#canvas.figure(added.made);
    if (added.allMade.length > 1) this.#canvas.fit(READABLE);
    if (figure) this.#canvas.reveal(figure);
    return added;
  }

  remove() {
    if (this.standIn?.remove()) return;
    const { ids, wire } = this.#selected();
    if (wire) this.#edit({ action: "wire", ...wire, source: "" });
    else if (ids.length) this.#edit({ action: "remove", ids });
    this.select([]);
  }

  /** @param {Element} target */
  #doubleClick(target) {
    const pin = pinAt(target);
    const used = this.#figure(figureAt(target))?.function;
    if (!pin) return void (used && this.#draft.open(used));
    this.#edit(() => {
      const inlet = this.#inlet(pin);
      const source = (inlet?.isNegated ? "" : "not ") + inlet?.source;
      return inlet && inlet.carries !== "ANALOG" ? { action: "wire", ...pin, source } : undefined;
    });
  }

  /**
   * @param {Element} target
   * @param {MouseEvent | KeyboardEvent} event
   */
  #pick(target, event) {
    const wire = pinAt(target);
    const id = figureAt(target);
    const { ids } = this.#selected();
    // Text that was marked elsewhere would be what Ctrl+C copies.
    getSelection()?.removeAllRanges();
    if (this.#level && (wire || id)) return this.#tie(this.#level, target);
    // The first click on a tag selects its wire, and the second goes to its source.
    if (target.closest(".wire.selected") && this.#canvas.followTag(target)) return;
    if (wire && this.#inlet(wire)?.source) this.select([], wire);
    else if (id && event.shiftKey) this.select(ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id]);
    else if (event.type === "keydown" && ids.length && (!id || ids.join() === id)) this.onEnter();
    else this.select(id ? [id] : []);
  }

  /** @param {string} level empty for none */
  #await(level) {
    this.#level = level;
    this.#prompt.hidden = !level;
    this.#prompt.textContent =
      level === "hi" ? t("Click the input that is to be High.") : t("Click the input that is to be Low.");
  }

  /**
   * @param {string} level
   * @param {Element} target
   */
  #tie(level, target) {
    const [pin, id] = [pinAt(target), figureAt(target)];
    const find = () => pin ?? this.#openPin(id, false);
    this.#await(find() ? "" : level);
    this.#connect(find, level);
  }

  /**
   * The pin is looked for only after the edits before, which may have taken or negated it.
   * @param {() => Pin | undefined} find
   * @param {string | null} source
   * @param {Editing} [edit]
   */
  #connect(find, source, edit = this.#draft.editing()) {
    this.#canvas.hold();
    edit(() => {
      const pin = find();
      return pin && { action: "wire", ...pin, source: (this.#inlet(pin)?.isNegated ? "not " : "") + source };
    });
  }

  /**
   * @param {Element} target
   * @param {Point} from
   * @param {boolean} isShifted
   * @returns {Drag | undefined}
   */
  #drag(target, from, isShifted) {
    const id = figureAt(target);
    if (target.matches(".grip")) return this.#wiring(target, from);
    if (!id) return isShifted ? this.#framing(from) : undefined;
    const { ids } = this.#selected();
    return this.#moving(ids.includes(id) ? ids : [id], from);
  }

  /**
   * A wire may be drawn from either end.
   * @param {Element} grip
   * @param {Point} from
   * @returns {Drag}
   */
  #wiring(grip, from) {
    const line = svg("path", { class: "band" });
    const edit = this.#draft.editing();
    this.#canvas.drawing?.append(line);
    return {
      move: (to) => line.setAttribute("d", `M${from.x} ${from.y}L${to.x} ${to.y}`),
      drop: (_, over) => {
        const [start, end] = grip.closest(".outlet") ? [grip, over] : [over, grip];
        const outlet = start?.closest(".outlet") ?? start?.closest(".figure")?.querySelector(".outlet");
        const isSlip = end && !end.closest(".inlet") && figureAt(end) === (start && figureAt(start));
        if (!outlet || !end || isSlip) return;
        const [pin, id] = [pinAt(end), figureAt(end)];
        const find = () => pin ?? this.#openPin(id, outlet.matches(".analog"));
        this.#connect(find, outlet.getAttribute("data-source"), edit);
      },
      end: () => line.remove(),
    };
  }

  /**
   * @param {string[]} ids
   * @param {Point} from
   * @returns {Drag}
   */
  #moving(ids, from) {
    const snap = (/** @type {number} */ pixels) => Math.round(pixels / GRID) * GRID;
    const offset = (/** @type {Point} */ to) => ({ x: snap(to.x - from.x), y: snap(to.y - from.y) });
    const figures = ids.flatMap((id) => this.#canvas.figure(id) ?? []);
    const shift = (/** @type {string} */ by) => figures.forEach((figure) => (figure.style.translate = by));
    /** @type {Promise<unknown> | undefined} */
    let moved;
    return {
      move: (to) => shift(`${offset(to).x}px ${offset(to).y}px`),
      drop: (to) => {
        this.select(ids);
        moved = this.#move(ids, offset(to));
      },
      end: () => Promise.resolve(moved).then(() => shift("")),
    };
  }

  /**
   * @param {Point} from
   * @returns {Drag}
   */
  #framing(from) {
    const frame = svg("path", { class: "band" });
    this.#canvas.drawing?.append(frame);
    return {
      move: (to) => frame.setAttribute("d", `M${from.x} ${from.y}H${to.x}V${to.y}H${from.x}z`),
      drop: () => {
        const inside = this.#canvas.figures().filter((each) => overlap(boxOf(each), frame.getBBox(), 0));
        this.select(inside.map((figure) => figure.dataset.id ?? ""));
      },
      end: () => frame.remove(),
    };
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const { ids } = this.#selected();
    const arrow = ARROWS[event.key];
    if (!arrow || !ids.length) return;
    this.#move(ids, { x: arrow.x * GRID, y: arrow.y * GRID });
    event.preventDefault();
  }

  /**
   * @param {string[]} ids
   * @param {Point} by
   */
  async #move(ids, by) {
    const places = () =>
      ids
        .flatMap((id) => this.#canvas.figure(id) ?? [])
        .map((figure) => {
          const { x, y } = placeOf(figure);
          return [figure.dataset.id, units({ x: x + by.x, y: y + by.y })];
        });
    if (by.x || by.y) await this.#edit(() => ({ action: "move", places: Object.fromEntries(places()) }));
  }

  /**
   * The pin that takes a wire which is dropped on a figure's body. A full gate grows one.
   * @param {string | undefined} id
   * @param {boolean} isAnalog
   * @returns {Pin | undefined}
   */
  #openPin(id, isAnalog) {
    const figure = this.#figure(id);
    const pins = figure?.inlets.filter(({ carries }) => carries === "ANY" || carries === (isAnalog ? "ANALOG" : "BIT"));
    if (!figure || !pins?.length) return undefined;
    const open = pins.find(({ source }) => !source);
    const capacity = this.#types.find(({ name }) => name === figure.type)?.pins[0]?.capacity ?? 1;
    if (open) return { id: figure.id, pin: open.pin, index: open.index };
    return pins.length < capacity ? { id: figure.id, pin: pins[0].pin, index: pins.length } : undefined;
  }

  #markSelection() {
    const { ids, wire } = this.#selected();
    this.#canvas
      .figures()
      .forEach((figure) => figure.classList.toggle("selected", ids.includes(figure.dataset.id ?? "")));
    for (const element of all(this.#canvas.surface, ".wire")) {
      element.classList.toggle("selected", !!wire && JSON.stringify(pinAt(element)) === JSON.stringify(wire));
    }
  }

  /** @type {Editing} */
  #edit(edit) {
    this.#canvas.hold();
    return this.#draft.edit(edit);
  }

  /** @param {Pin} pin */
  #inlet({ id, pin, index }) {
    return this.#figure(id)?.inlets.find((inlet) => inlet.pin === pin && inlet.index === index);
  }

  /** @param {string | undefined} id */
  #figure(id) {
    return this.#draft.checked.value?.figures.find((each) => each.id === id);
  }

  /** @returns {Selection} */
  #selected() {
    return this.selection.value ?? { ids: [], serial: 0 };
  }
}
