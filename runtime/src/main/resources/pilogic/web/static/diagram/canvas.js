import { all, fill, h, parseSvg } from "../dom.js";
import { t } from "../language.js";
import { iconButton } from "../shell/icons.js";

/** @typedef {{x: number, y: number}} Point */

/**
 * What a press turns into once the pointer moves. Points are the drawing's own.
 * @typedef {object} Drag
 * @property {(to: Point) => void} move
 * @property {(to: Point, over: Element | null) => void} [drop]
 * @property {() => void} [end] after a drop, and also when there is none
 */

const MIN_SCALE = 0.03;
const MAX_SCALE = 4;
/** Fitting enlarges a small drawing only so far. */
const MAX_FIT = 1.3;
/** Below this the text cannot be read. */
const READABLE = 0.7;
const CLICK_SLACK = 4;
const KEY_STEP = 60;
/** @type {Record<string, Point | undefined>} */
export const ARROWS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** A drawing that pans and zooms by mouse, touch and keyboard. */
export class Canvas {
  /** @type {SVGSVGElement | undefined} */
  drawing;
  /** A click, or Enter on a figure. @type {(target: Element, event: MouseEvent | KeyboardEvent) => void} */
  onPick = () => {};
  /** Takes a drag over; without one, the drawing pans. @type {(target: Element, at: Point, event: PointerEvent) => Drag | undefined} */
  onDrag = () => undefined;

  surface = h("div", {
    class: "surface",
    tabindex: 0,
    role: "group",
    "aria-label": t("Diagram: arrows pan, + and − zoom"),
  });
  element = h(
    "div",
    { class: "canvas" },
    this.surface,
    h(
      "div",
      { class: "zoom" },
      iconButton("plus", t("Zoom in"), () => this.#zoom(1.25)),
      iconButton("minus", t("Zoom out"), () => this.#zoom(0.8)),
      iconButton("fit", t("Fit"), () => this.fit()),
    ),
  );

  /** The point of the drawing that is in the top left corner. */
  #corner = { x: 0, y: 0 };
  #scale = 1;
  /** Whether the user has left the view as it opened, so that it may follow the window's size. */
  #isUntouched = false;
  /** @type {Map<number, Point>} */
  #pointers = new Map();
  /** @type {{event: PointerEvent, at: Point, drag?: Drag} | undefined} */
  #press;

  constructor() {
    const { surface } = this;
    surface.onpointerdown = (event) => this.#down(event);
    surface.onpointermove = (event) => this.#move(event);
    surface.onpointerup = surface.onpointercancel = (event) => this.#up(event);
    surface.onkeydown = (event) => this.#key(event);
    surface.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    // A tap may open a form under the finger, and the browser's click would then land on that.
    surface.addEventListener("touchend", (event) => event.cancelable && event.preventDefault());
    surface.addEventListener("focusin", ({ target }) => {
      if (target instanceof SVGGraphicsElement && target.matches(":focus-visible")) this.reveal(target);
    });
    new ResizeObserver(() => this.#isUntouched && this.open()).observe(surface);
  }

  /**
   * Shows another drawing in the same view. The focus stays on its figure.
   * @param {string | null} markup
   */
  show(markup) {
    const focused = this.drawing?.contains(document.activeElement) && document.activeElement?.getAttribute("data-id");
    this.drawing = markup ? parseSvg(markup) : undefined;
    fill(this.surface, this.drawing);
    this.figures().forEach((figure) => (figure.tabIndex = 0));
    this.#place();
    if (focused) (this.figure(focused) ?? this.surface).focus({ preventScroll: true });
  }

  figures() {
    return all(this.surface, ".figure");
  }

  /**
   * A ladder shows a gate at the end of its rung, and an input as its first contact.
   * @param {string} id
   */
  figure(id) {
    return ["data-id=", "data-of~=", "data-reads="]
      .flatMap((attribute) => all(this.surface, `:is(.figure, .handle)[${attribute}"${CSS.escape(id)}"]`))
      .at(0);
  }

  /** Shows the whole drawing, or its beginning where the whole would be unreadable. */
  open() {
    this.fit(READABLE);
    const room = this.surface.getBoundingClientRect();
    const boxes = this.figures().map((figure) => figure.getBoundingClientRect());
    // The corner of a large drawing may be bare.
    if (boxes.filter((box) => isInside(box, room)).length < Math.min(3, boxes.length)) {
      const first = boxes.reduce((one, other) => (other.y < one.y ? other : one));
      this.#shift(Math.max(0, first.x - this.middle().x) / this.#scale, 0);
    }
    this.#isUntouched = true;
  }

  fit(smallest = MIN_SCALE) {
    const box = this.drawing?.viewBox.baseVal;
    const { clientWidth: width, clientHeight: height } = this.surface;
    if (!box || !width || !height) return;
    const scale = Math.max(smallest, Math.min(MAX_FIT, width / box.width, height / box.height));
    const spare = (/** @type {number} */ room, /** @type {number} */ size) => Math.max(0, room / scale - size) / 2;
    this.#look({ x: box.x - spare(width, box.width), y: box.y - spare(height, box.height) }, scale);
  }

  /** Keeps the view as it is, whatever the window does. */
  hold() {
    this.#isUntouched = false;
  }

  /**
   * Brings a figure to the middle, unless it can be read where it is.
   * @param {Element} figure
   */
  reveal(figure) {
    const [box, room] = [figure.getBoundingClientRect(), this.surface.getBoundingClientRect()];
    if (isInside(box, room) && this.#scale >= READABLE) return;
    const middle = this.pointAt({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
    const scale = this.#scale < READABLE ? 1 : this.#scale;
    this.#look({ x: middle.x - room.width / 2 / scale, y: middle.y - room.height / 2 / scale }, scale);
  }

  /**
   * Marks one thing in the drawing, or none, and brings it into view.
   * @param {Element | undefined} found
   */
  point(found) {
    all(this.surface, ".found").forEach((each) => each.classList.remove("found"));
    found?.classList.add("found");
    if (found) this.reveal(found);
  }

  /**
   * If the element is part of a tag, goes to the figure that it stands for.
   * @param {Element} target
   */
  followTag(target) {
    const source =
      target.closest(".wire:has(.tag)") && this.figure(target.closest(".net")?.getAttribute("data-from") ?? "");
    if (source) this.point(source);
    return source;
  }

  /**
   * The point of the drawing at a place in the window.
   * @param {Point} place
   */
  pointAt({ x, y }) {
    const room = this.surface.getBoundingClientRect();
    return { x: this.#corner.x + (x - room.x) / this.#scale, y: this.#corner.y + (y - room.y) / this.#scale };
  }

  middle() {
    const room = this.surface.getBoundingClientRect();
    return { x: room.x + room.width / 2, y: room.y + room.height / 2 };
  }

  /** @param {PointerEvent} event */
  #down(event) {
    if (event.button > 1) return;
    this.#pointers.set(event.pointerId, { x: event.x, y: event.y });
    this.#press?.drag?.end?.();
    this.#press = this.#pointers.size === 1 ? { event, at: this.pointAt(event) } : undefined;
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const before = this.#pointers.get(event.pointerId);
    if (!before) return;
    if (!event.buttons) return this.#up(event);
    this.#pointers.set(event.pointerId, { x: event.x, y: event.y });
    const other = [...this.#pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) return this.#zoom(distance(event, other) / Math.max(1, distance(before, other)), other);
    const press = this.#press;
    if (!press || (!press.drag && distance(event, press.event) < CLICK_SLACK)) return;
    if (!press.drag) {
      const target = /** @type {Element} */ (press.event.target);
      press.drag = (press.event.button === 0 && this.onDrag(target, press.at, press.event)) || this.#pan(press.at);
      this.surface.setPointerCapture(event.pointerId);
    }
    press.drag.move(this.pointAt(event));
  }

  /** @param {PointerEvent} event */
  #up(event) {
    const press = this.#press;
    this.#pointers.delete(event.pointerId);
    this.#press = undefined;
    if (press && event.type === "pointerup") {
      if (press.drag) press.drag.drop?.(this.pointAt(event), document.elementFromPoint(event.x, event.y));
      else if (press.event.button === 0) this.onPick(/** @type {Element} */ (press.event.target), event);
    }
    press?.drag?.end?.();
  }

  /**
   * @param {Point} grabbed
   * @returns {Drag}
   */
  #pan(grabbed) {
    this.surface.classList.add("panning");
    return {
      move: (to) => this.#shift(grabbed.x - to.x, grabbed.y - to.y),
      end: () => this.surface.classList.remove("panning"),
    };
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a touchpad arrives as small turns with Ctrl.
    this.#zoom(Math.exp(-Math.max(-120, Math.min(120, pixels * (event.ctrlKey ? 5 : 1))) / 500), event);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    if (arrow) this.#shift((arrow.x * KEY_STEP) / this.#scale, (arrow.y * KEY_STEP) / this.#scale);
    else if (event.key === "+" || event.key === "=") this.#zoom(1.25);
    else if (event.key === "-") this.#zoom(0.8);
    else if (event.key === "0") this.fit();
    else if (event.key === "Enter" || event.key === " ") this.onPick(/** @type {Element} */ (event.target), event);
    else return;
    event.preventDefault();
  }

  /**
   * @param {number} factor
   * @param {Point} around a place in the window
   */
  #zoom(factor, around = this.middle()) {
    const scale = Math.max(MIN_SCALE, Math.min(MAX_SCALE, this.#scale * factor));
    const { x, y } = this.pointAt(around);
    const shrink = this.#scale / scale;
    this.#look({ x: x - (x - this.#corner.x) * shrink, y: y - (y - this.#corner.y) * shrink }, scale);
  }

  /**
   * @param {number} right
   * @param {number} down
   */
  #shift(right, down) {
    this.#look({ x: this.#corner.x + right, y: this.#corner.y + down }, this.#scale);
  }

  /**
   * @param {Point} corner
   * @param {number} scale
   */
  #look(corner, scale) {
    [this.#corner, this.#scale, this.#isUntouched] = [corner, scale, false];
    this.#place();
  }

  /** One transform of the whole, so that panning lays nothing out anew. */
  #place() {
    if (!this.drawing) return;
    const { x, y } = this.drawing.viewBox.baseVal;
    this.drawing.style.transform = `scale(${this.#scale}) translate(${x - this.#corner.x}px, ${y - this.#corner.y}px)`;
  }
}

/**
 * @param {Point} one
 * @param {Point} other
 */
function distance(one, other) {
  return Math.hypot(one.x - other.x, one.y - other.y);
}

/**
 * @param {DOMRect} box
 * @param {DOMRect} room
 */
function isInside(box, room) {
  return box.left >= room.left && box.right <= room.right && box.top >= room.top && box.bottom <= room.bottom;
}
