import { all, h } from "../dom.js";
import { formatClock, withUnit } from "../format.js";
import { t } from "../language.js";

/** @import { App } from "../app.js" */

/** @typedef {{id: string, type: string, label: string, comment: string, parameters: Record<string, string>}} Block */

/** What both A4 and Letter hold in landscape below a title, in pixels. */
const PAGE = { width: 970, height: 660 };

/** The smallest text is then 6 pt or more. */
const SMALLEST_SCALE = 0.9;

/** Neighbouring pages share so much of the drawing, so that each figure is whole on one. */
const OVERLAP = 130;

/**
 * The drawing over as many pages as it takes to be read, and then the terminals and parameters.
 * @param {SVGSVGElement} drawing as it stands in the window
 * @param {Block[]} blocks
 * @param {string} inside the use of a function that is drawn, if any
 * @param {App} app
 */
export function printout(drawing, blocks, inside, app) {
  const { program, revision, time, zone, overrides } = /** @type {import("../feed.js").State} */ (app.state.value);
  const title = [program, inside, formatClock(time, zone), revision.slice(0, 8)].filter(Boolean).join(" · ");
  const sheets = tiles(drawing);
  const pages = sheets.map(({ picture, row, column }, index) => {
    const place = t("Page {0} of {1}: row {2}, column {3}", index + 1, sheets.length, row, column);
    return h("section", {}, h("h2", {}, sheets.length > 1 ? `${title} · ${place}` : title), picture);
  });
  const terminals = (app.signals.value ?? [])
    .filter(({ used }) => used)
    .map(({ id, name, label, pin }) => [id, name, label, pin ?? ""]);
  const parameters = blocks.flatMap(({ id, type, label, parameters: written }) => {
    const changed = overrides.filter(({ name }) => name.replace(/\.[^.]*$/, "") === id);
    const texts = [
      ...Object.entries(written).map(([name, value]) => `${name} = ${value}`),
      ...changed.map(({ name, value }) =>
        t("now {0}", `${name.slice(id.length + 1)} = ${withUnit(value, app.scales.value?.[name])}`),
      ),
    ];
    return texts.length ? [[id, type, label, texts.join(", ")]] : [];
  });
  return h(
    "div",
    { class: "printout" },
    pages,
    h("h2", {}, title),
    table([t("Terminal"), t("Name"), t("Label"), t("Pin")], terminals),
    table([t("Block"), t("Type"), t("Label"), t("Parameters")], parameters),
  );
}

/** @param {SVGSVGElement} drawing */
function tiles(drawing) {
  const box = drawing.viewBox.baseVal;
  const scale = Math.max(SMALLEST_SCALE, Math.min(1, PAGE.width / box.width, PAGE.height / box.height));
  const [width, height] = [PAGE.width / scale, PAGE.height / scale];
  const parts = all(drawing, ":scope > g").map((part) => {
    const { e = 0, f = 0 } = part.transform.baseVal[0]?.matrix ?? {};
    const own = part.getBBox();
    return { part, left: own.x + e, top: own.y + f, right: own.x + e + own.width, bottom: own.y + f + own.height };
  });
  /** @type {(start: number, length: number, step: number) => number[]} */
  const starts = (start, length, step) =>
    Array.from(
      { length: Math.max(1, Math.ceil((length - OVERLAP - 1) / (step - OVERLAP))) },
      (_, i) => start + i * (step - OVERLAP),
    );
  return starts(box.y, box.height, height).flatMap((y, row) =>
    starts(box.x, box.width, width).flatMap((x, column) => {
      const shown = parts.filter(
        ({ left, top, right, bottom }) => left < x + width && right > x && top < y + height && bottom > y,
      );
      if (!shown.some(({ part }) => part.matches(".figure"))) return [];
      const picture = /** @type {SVGSVGElement} */ (drawing.cloneNode());
      picture.append(...shown.map(({ part }) => part.cloneNode(true)));
      picture.setAttribute("viewBox", `${x} ${y} ${width} ${height}`);
      picture.setAttribute("style", `width: ${PAGE.width}px; height: ${PAGE.height}px`);
      return [{ picture, row: row + 1, column: column + 1 }];
    }),
  );
}

/**
 * @param {string[]} headings
 * @param {string[][]} rows
 */
function table(headings, rows) {
  const line = (/** @type {"th" | "td"} */ tag, /** @type {string[]} */ cells) =>
    h("tr", {}, ...cells.map((cell) => h(tag, {}, cell)));
  return (
    rows.length > 0 &&
    h("table", {}, h("thead", {}, line("th", headings)), h("tbody", {}, ...rows.map((row) => line("td", row))))
  );
}
