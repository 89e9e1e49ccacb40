import { all, h, setText } from "../dom.js";
import { t } from "../language.js";

/** @import { Canvas } from "./canvas.js" */

/**
 * Something that can be found.
 * @typedef {{id: string, text: string, go: () => unknown}} Place
 */

/**
 * A field that finds figures and tags by any of their text. Enter goes to the next.
 * @param {Canvas} canvas
 * @param {() => Place[]} [elsewhere] what is not in this drawing
 */
export function search(canvas, elsewhere = () => []) {
  const input = h("input", { type: "search", placeholder: t("Find"), "aria-label": t("Find") });
  const count = h("span", { class: "muted number", role: "status" });
  /** @type {Place[]} */
  let found = [];
  let turn = 0;

  function find() {
    const word = plain(input.value);
    const figures = canvas.figures().map((figure) => placeOf(figure, figure.dataset.id ?? "", canvas));
    const tags = all(canvas.surface, ".wire:has(.tag)").map((tag) => {
      const source = tag.closest(".net")?.getAttribute("data-from");
      return { ...placeOf(tag, "", canvas), text: `${tag.textContent} ${source}` };
    });
    const isExact = (/** @type {Place} */ { id }) => Number(plain(id) === word);
    found = [...figures, ...tags, ...elsewhere()]
      .filter(({ text }) => word && plain(text).includes(word))
      .sort((one, other) => isExact(other) - isExact(one));
    visit(0);
  }

  /** @param {number} next */
  function visit(next) {
    turn = next % found.length;
    setText(count, found.length ? t("{0} of {1}", turn + 1, found.length) : input.value.trim() && t("None"));
    if (found.length) found[turn].go();
    else canvas.point(undefined);
  }

  input.oninput = find;
  input.onkeydown = (event) => void (event.key === "Enter" && (found.length ? visit(turn + 1) : find()));
  return h("div", { class: "row search" }, input, count);
}

/**
 * It is looked up anew, since the drawing may have been replaced by then.
 * @param {SVGElement} element
 * @param {string} id empty for a tag
 * @param {Canvas} canvas
 * @returns {Place}
 */
function placeOf(element, id, canvas) {
  const twin = () => all(canvas.surface, id ? ".figure" : ".wire").find((each) => keyOf(each) === keyOf(element));
  const words = all(element, "title, text").map((each) => each.textContent);
  return { id, text: words.join("\n"), go: () => canvas.point(twin()) };
}

/** @param {SVGElement | HTMLOrSVGElement} element */
function keyOf({ dataset: { id, to, pin, index } }) {
  return [id, to, pin, index].join();
}

/**
 * As in a program, B018 is B18.
 * @param {string} text
 */
function plain(text) {
  return text
    .trim()
    .toLowerCase()
    .replace(/\b([a-z]+)0+(?=\d)/g, "$1");
}
