import { fill, h, setText } from "../dom.js";
import { t } from "../language.js";

/**
 * What GET /api/panel gives.
 * @typedef {object} Screen
 * @property {string[]} lines
 * @property {{row: number, column: number, length: number} | null} cursor
 * @property {"OFF" | "WHITE" | "AMBER" | "RED"} backlight
 * @property {string} hint
 */

const COLUMNS = 20;
const ROWS = 6;
/** Bars are drawn as cells, since fonts leave gaps between these. */
const BAR_CLASSES = new Map([
  ["█", "full"],
  ["░", "empty"],
]);

/** A character display with one element to a cell, so that every script keeps to the grid. */
export class Display {
  #cells = Array.from({ length: ROWS }, () => Array.from({ length: COLUMNS }, () => h("span")));
  element = h("div", { class: "lcd", role: "img" });

  constructor() {
    fill(
      this.element,
      this.#cells.map((row) => h("div", {}, row)),
    );
    this.blank();
  }

  /** @param {Screen} screen */
  show({ lines, cursor, backlight }) {
    this.element.dataset.backlight = backlight;
    this.element.ariaLabel = lines.join("\n").trimEnd() || t("Blank display");
    this.#cells.forEach((cells, row) => {
      const characters = [...(lines[row] ?? "")];
      cells.forEach((cell, column) => {
        const character = characters[column] ?? " ";
        const hasCursor = cursor?.row === row && column >= cursor.column && column < cursor.column + cursor.length;
        const name = hasCursor ? "cursor" : (BAR_CLASSES.get(character) ?? "");
        setText(cell, character);
        if (cell.className !== name) cell.className = name;
      });
    });
  }

  /** An old screen must never pass for the present one. */
  blank() {
    this.show({ lines: [], cursor: null, backlight: "OFF", hint: "" });
  }
}
