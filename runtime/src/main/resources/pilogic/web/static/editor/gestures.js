import { ARROWS } from "../diagram/canvas.js";
import { all, svg } from "../dom.js";
import { Feed } from "../feed.js";
import { DRAGGED_TYPE } from "./palette.js";

/** @import { Canvas, Drag, Point } from "../diagram/canvas.js" */
/** @import { Checked, Draft } from "./draft.js" */
/** @import { BlockType } from "./palette.js" */

/** @typedef {{id: string, pin: string, index: number}} Pin */
/** @typedef {Point & {width: number, height: number}} Box */
/** @typedef {{ids: string[], wire?: Pin}} Selection */

const GRID = 10;
/** A layout counts in units of two pixels. */
const PIXELS_PER_UNIT = 2;

/** Turns what the user does on the canvas into selections and edits. */
export class Gestures {
  /** @type {Feed<Selection>} */
  selection = new Feed();
  #canvas;
  #draft;
  #types;

  /**
   * @param {Canvas} canvas
   * @param {Draft} draft
   * @param {BlockType[]} types
   */
  constructor(canvas, draft, types) {
    this.#canvas = canvas;
    this.#draft = draft;
    this.#types = types;
    this.select([]);
    this.selection.subscribe(() => this.#markSelection());
    canvas.onPick = (target, event) => this.#pick(target, event.shiftKey);
    canvas.onDrag = (target, at, event) => this.#drag(target, at, event.shiftKey);
    canvas.element.addEventListener("keydown", (event) => this.#key(event), { capture: true });
    canvas.surface.ondblclick = ({ target }) => this.negate(pinAt(/** @type {Element} */ (target)));
    canvas.surface.ondragover = (event) => event.preventDefault();
    canvas.surface.ondrop = (event) => {
      const type = event.dataTransfer?.getData(DRAGGED_TYPE);
      const { x, y } = canvas.pointAt(event);
      if (type) this.add(type, { x: x - 20, y: y - 20 });
    };
  }

  /**
   * Shows a draft, with grips on its pins and marks on its faults.
   * @param {Checked} checked
   */
  show({ svg: markup, problems }) {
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
    const { ids, wire } = this.#selected();
    const kept = ids.filter((id) => this.#canvas.figure(id));
    if (kept.length < ids.length || (wire && !this.#inlet(wire)?.source)) this.select(kept);
    else this.#markSelection();
  }

  /** @param {string[]} ids */
  select(ids) {
    this.selection.publish({ ids });
  }

  /**
   * @param {string} type
   * @param {Point} [at] by default, a free place near the middle
   */
  async add(type, at) {
    await this.#draft.settled();
    const added = await this.#edit({ action: "add", type, at: units(at ?? this.#freePlace()) });
    const figure = added && this.#canvas.figure(added.made);
    if (!figure) return;
    this.select([added.made]);
    this.#canvas.reveal(figure);
  }

  remove() {
    const { ids, wire } = this.#selected();
    if (wire) this.#edit({ action: "wire", ...wire, source: "" });
    else if (ids.length) this.#edit({ action: "remove", ids });
    this.select([]);
  }

  /** @param {Pin} [pin] */
  negate(pin) {
    const inlet = pin && this.#inlet(pin);
    if (!inlet?.source || inlet.carries === "ANALOG") return;
    this.#edit({ action: "wire", ...pin, source: (inlet.isNegated ? "" : "not ") + inlet.source });
  }

  /**
   * @param {Element} target
   * @param {boolean} isAdding
   */
  #pick(target, isAdding) {
    const wire = pinAt(target);
    const id = figureAt(target);
    const { ids } = this.#selected();
    // The first click on a tag selects its wire, and the second goes to its source.
    if (target.closest(".wire.selected") && this.#canvas.followTag(target)) return;
    if (wire && this.#inlet(wire)?.source) this.selection.publish({ ids: [], wire });
    else if (id && isAdding) this.select(ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id]);
    else this.select(id ? [id] : []);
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
    this.#canvas.drawing?.append(line);
    return {
      move: (to) => line.setAttribute("d", `M${from.x} ${from.y}L${to.x} ${to.y}`),
      drop: (_, over) => {
        const [start, end] = grip.closest(".outlet") ? [grip, over] : [over, grip];
        const outlet = start?.closest(".outlet") ?? start?.closest(".figure")?.querySelector(".outlet");
        const isSlip = end && !end.closest(".inlet") && figureAt(end) === (start && figureAt(start));
        const pin = end && !isSlip && (pinAt(end) ?? this.#openPin(figureAt(end), !!outlet?.matches(".analog")));
        if (!outlet || !pin) return;
        const negation = this.#inlet(pin)?.isNegated ? "not " : "";
        this.#edit({ action: "wire", ...pin, source: negation + outlet.getAttribute("data-source") });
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
      drop: (to) => void (moved = this.#move(ids, offset(to))),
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
    if (event.key === "Delete" || event.key === "Backspace") this.remove();
    else if (event.key === "Escape") this.select([]);
    else if (arrow && ids.length) this.#move(ids, { x: arrow.x * GRID, y: arrow.y * GRID });
    else return;
    event.preventDefault();
  }

  /**
   * @param {string[]} ids
   * @param {Point} by
   */
  async #move(ids, by) {
    await this.#draft.settled();
    const places = ids
      .flatMap((id) => this.#canvas.figure(id) ?? [])
      .map((figure) => {
        const { x, y } = placeOf(figure);
        return [figure.dataset.id, units({ x: x + by.x, y: y + by.y })];
      });
    if (by.x || by.y) await this.#edit({ action: "move", places: Object.fromEntries(places) });
    this.select(ids);
  }

  /**
   * The pin that takes a wire which is dropped on a figure's body. A full gate grows one.
   * @param {string | undefined} id
   * @param {boolean} isAnalog
   * @returns {Pin | undefined}
   */
  #openPin(id, isAnalog) {
    const figure = this.#draft.checked.value?.figures.find((each) => each.id === id);
    const pins = figure?.inlets.filter(({ carries }) => carries === "ANY" || carries === (isAnalog ? "ANALOG" : "BIT"));
    if (!figure || !pins?.length) return undefined;
    const open = pins.find(({ source }) => !source);
    const capacity = this.#types.find(({ name }) => name === figure.type)?.pins[0]?.capacity ?? 1;
    if (open) return { id: figure.id, pin: open.pin, index: open.index };
    return pins.length < capacity ? { id: figure.id, pin: pins[0].pin, index: pins.length } : undefined;
  }

  /** Looks in widening rings around the middle of the view. */
  #freePlace() {
    const middle = this.#canvas.pointAt(this.#canvas.middle());
    const taken = this.#canvas.figures().map(boxOf);
    for (let step = 0; ; step++) {
      const [radius, angle] = [40 * Math.floor((step + 7) / 8), (step * Math.PI) / 4];
      const place = { x: middle.x - 40 + radius * Math.cos(angle), y: middle.y - 40 + radius * Math.sin(angle) };
      if (!taken.some((box) => overlap(box, { ...place, width: 80, height: 130 }, 30))) return place;
    }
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

  /** @param {Record<string, unknown>} edit */
  #edit(edit) {
    this.#canvas.hold();
    return this.#draft.edit(edit);
  }

  /** @param {Pin} pin */
  #inlet({ id, pin, index }) {
    const figure = this.#draft.checked.value?.figures.find((each) => each.id === id);
    return figure?.inlets.find((inlet) => inlet.pin === pin && inlet.index === index);
  }

  #selected() {
    return this.selection.value ?? { ids: [] };
  }
}

/** @param {Element} element */
function figureAt(element) {
  return element.closest(".figure")?.getAttribute("data-id") ?? undefined;
}

/**
 * The input that an element is part of, or that its wire leads to.
 * @param {Element} element
 * @returns {Pin | undefined}
 */
function pinAt(element) {
  const found = /** @type {SVGElement | null} */ (
    element.closest(".inlet:not(.reference), .net:not(.reference) .wire")
  );
  const id = found && (found.dataset.to ?? figureAt(found));
  return found && id ? { id, pin: found.dataset.pin ?? "", index: Number(found.dataset.index) } : undefined;
}

/** @param {SVGGraphicsElement} figure */
function placeOf(figure) {
  const { e, f } = figure.transform.baseVal[0].matrix;
  return { x: e, y: f };
}

/** @param {SVGGraphicsElement} figure */
function boxOf(figure) {
  const [{ x, y, width, height }, place] = [figure.getBBox(), placeOf(figure)];
  return { x: x + place.x, y: y + place.y, width, height };
}

/**
 * @param {Box} one
 * @param {Box} other
 * @param {number} gap
 */
function overlap(one, other, gap) {
  const meets = (/** @type {Box} */ a, /** @type {Box} */ b) => a.x < b.x + b.width + gap && a.y < b.y + b.height + gap;
  return meets(one, other) && meets(other, one);
}

/** @param {Point} point */
function units({ x, y }) {
  return [x, y].map((pixels) => Math.round(pixels / PIXELS_PER_UNIT));
}

/** @param {Element} figure */
function flag(figure) {
  const transform = `translate(${figure.querySelector(".body")?.getAttribute("width")} 2)`;
  return svg("g", { class: "fault", transform }, svg("circle", { r: 7 }), svg("text", { y: 4 }, "!"));
}
