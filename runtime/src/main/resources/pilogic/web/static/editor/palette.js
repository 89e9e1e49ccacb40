import { button, fill, h, parseSvg } from "../dom.js";
import { t } from "../language.js";

/** @import { Child } from "../dom.js" */

/**
 * @typedef {object} Parameter
 * @property {string} name
 * @property {string} help
 * @property {string} form
 * @property {string[]} choices
 * @property {string} range
 * @property {string | null} byDefault
 * @property {string} starter what it becomes when it stops following another block
 * @property {boolean} takesReference
 */

/**
 * What GET /api/palette lists.
 * @typedef {object} BlockType
 * @property {string} name
 * @property {string} family
 * @property {string} title
 * @property {string} behaviour
 * @property {string} symbol
 * @property {string[]} aliases
 * @property {{name: string, isBit: boolean}[]} values
 * @property {boolean} alwaysRetains
 * @property {{name: string, capacity: number, help: string}[]} pins
 * @property {Parameter[]} parameters
 */

/** @typedef {{name: string, family: string, title: string, behaviour: string, symbol?: string, aliases?: string[]}} Item */

export const DRAGGED_TYPE = "application/x-pilogic-block";

/** @type {Item[]} */
export const CONNECTORS = [
  ["I", t("Input"), "A digital input."],
  ["Q", t("Output"), "A digital output. A wire from it carries its value of the scan before."],
  ["AI", t("Analog input"), t("An analog input: 0 to 1000 stands for 0 to 10 V.")],
  ["AQ", t("Analog output"), t("An analog output: 0 to 1000 stands for 0 to 10 V.")],
  ["M", t("Flag"), t("Holds a bit until the next scan, which closes a loop. M8 is 1 in the first scan.")],
  ["AM", t("Analog flag"), t("Holds a value until the next scan.")],
  ["C", t("Cursor key"), t("One of the four arrows of the front panel.")],
  ["F", t("Function key"), t("One of the four function keys.")],
  ["S", t("Shift bit"), "A bit of a shift register."],
  ["X", t("Open output"), t("Ends a wire that nothing needs.")],
  ["NI", t("Network input"), "A bit from the network."],
  ["NQ", t("Network output"), "A bit for the network."],
  ["NAI", t("Network value in"), "A value from the network."],
  ["NAQ", t("Network value out"), "A value for the network."],
  ["V", t("Memory bit"), "A bit of variable memory."],
  ["VW", t("Memory word"), "A word of variable memory."],
].map(([name, title, behaviour], index) => ({ name, title, behaviour, family: index < 6 ? "CONNECTORS" : "MORE" }));

/** @type {Record<string, string | undefined>} */
const FAMILIES = {
  CONNECTORS: t("Connectors"),
  FUNCTIONS: t("Functions"),
  GATES: t("Gates"),
  TIMERS: t("Timers"),
  CLOCKS: t("Clocks"),
  COUNTERS: t("Counters"),
  ANALOG: t("Analog"),
  RELAYS: t("Relays"),
  OTHER: t("Other"),
  MORE: t("More"),
};

const NOTE = { name: "note", family: "MORE", title: t("Note"), behaviour: t("Text on the diagram.") };
const LEVELS = [
  ["hi", t("High"), t("Always 1. Drag it to an input, or click it and then the input.")],
  ["lo", t("Low"), t("Always 0. Drag it to an input, or click it and then the input.")],
].map(([name, title, behaviour]) => ({ name, title, behaviour, family: "CONNECTORS" }));
export const PORTS = [
  ["in", t("Function input"), t("A pin on the left of each use of this function.")],
  ["out", t("Function output"), t("A pin on the right of each use of this function.")],
].map(([name, title, behaviour]) => ({ name, title, behaviour, family: "CONNECTORS" }));

/** A shorter word is looked for only where a word begins: RS is not meant to find Cursor key. */
const MIN_WITHIN = 4;

/** What can be added to a diagram, by a click or by dragging. */
export class Palette {
  #types;
  #add;
  /** @type {Item[]} */
  #items = [];
  #offered = "";
  #filter = h("input", { type: "search", placeholder: t("Find a type"), "aria-label": t("Find a type of block") });
  #list = h("div", { class: "palette-list" });
  #help = h("div", { class: "palette-help muted" }, t("Click a block to add it, or drag it to its place."));
  element = h("aside", { class: "palette", "aria-label": t("Palette") }, this.#filter, this.#list, this.#help);

  /**
   * @param {BlockType[]} types
   * @param {(type: string) => void} add
   */
  constructor(types, add) {
    this.#types = types;
    this.#add = add;
    this.#filter.oninput = () => this.#build();
    this.#filter.onkeydown = ({ key }) => {
      if (key === "Enter" && this.#filter.value.trim()) this.#list.querySelector("button")?.click();
    };
    this.offer([], false);
  }

  /**
   * @param {string[]} names of the program's own functions
   * @param {boolean} isInFunction which has pins and flags of its own, and no terminals
   */
  offer(names, isInFunction) {
    const offered = [isInFunction, ...names].join();
    if (offered === this.#offered) return;
    this.#offered = offered;
    const behaviour = t("A function that this program defines.");
    const functions = names.map((name) => ({ name, title: name, family: "FUNCTIONS", behaviour }));
    const connectors = isInFunction ? [...PORTS, ...CONNECTORS.filter(({ name }) => /^A?M$/.test(name))] : CONNECTORS;
    const [common, rare] = ["CONNECTORS", "MORE"].map((family) => connectors.filter((item) => item.family === family));
    this.#items = [...common, ...LEVELS, ...functions, ...this.#types, ...rare, NOTE];
    this.#build();
  }

  #build() {
    const word = fold(this.#filter.value);
    const items = this.#items
      .map((item) => ({ ...item, rank: word ? rankOf(item, word) : 1 }))
      .filter(({ rank }) => rank > 0)
      .sort((one, other) => other.rank - one.rank);
    fill(
      this.#list,
      [...new Set(items.map((item) => item.family))].flatMap((family) => [
        h("h3", {}, FAMILIES[family] ?? family),
        ...items.filter((item) => item.family === family).map((item) => this.#button(item)),
      ]),
      !items.length && h("p", { class: "muted" }, t("No block has that name.")),
    );
  }

  /** @param {Item} item */
  #button({ name, title, behaviour, symbol }) {
    const explain = () => fill(this.#help, h("strong", {}, `${title}. `), prose(behaviour));
    const sign = symbol
      ? parseSvg(symbol)
      : h("b", { class: "symbol" }, /^([A-Z]{1,3}|hi|lo|in|out)$/.test(name) ? name : "▭");
    sign.ariaHidden = "true";
    return button([sign, title], () => this.#add(name), {
      draggable: "true",
      ondragstart: (event) => event.dataTransfer.setData(DRAGGED_TYPE, name),
      onpointerenter: explain,
      onfocus: explain,
    });
  }
}

/**
 * 3 for one of its names, 2 for a part of one, 1 for its family, and else 0.
 * @param {Item} item
 * @param {string} word
 */
function rankOf({ name, title, family, aliases = [] }, word) {
  const joined = word.replaceAll(" ", "");
  /** @param {string} text */
  const has = (text) =>
    ` ${text}`.includes(` ${word}`) || (joined.length >= MIN_WITHIN && text.replaceAll(" ", "").includes(joined));
  const names = [name, title, ...aliases].map(fold);
  if (names.some((each) => each.replaceAll(" ", "") === joined)) return 3;
  return names.some(has) ? 2 : Number([family, FAMILIES[family] ?? ""].map(fold).some(has));
}

/**
 * Without case, accents or punctuation, and with ö the same as oe and o.
 * @param {string} text
 */
function fold(text) {
  const plain = text
    .toLowerCase()
    .normalize("NFKD")
    .replace(/\p{M}|(?<=[aou])e/gu, "");
  return plain
    .replaceAll("ß", "ss")
    .replace(/[^\p{L}\p{N}&=≥]+/gu, " ")
    .trim();
}

/**
 * A block's help, whose only markup is `code`.
 * @param {string} text
 * @returns {Child[]}
 */
export function prose(text) {
  return text.split("`").map((piece, index) => (index % 2 ? h("code", {}, piece) : piece));
}
