import { h } from "../dom.js";
import { t } from "../language.js";
import { iconButton } from "../shell/icons.js";
import { hint } from "./controls.js";
import { checkbox, isOn, select, textInput, UNITS, withoutBlanks } from "./fields.js";
import { notices, TABLES } from "./problems.js";
import { LISTS } from "./signals.js";

/** @import { Child } from "../dom.js" */
/** @import { Save } from "./fields.js" */
/** @import { Form } from "./inspector.js" */

/** @typedef {[string, any]} Row */

/**
 * @typedef {object} Table
 * @property {string} help
 * @property {string} list what its field for adding offers
 * @property {(typed: string, form: Form) => Row} first the row that a name begins with
 * @property {(name: string, value: any, save: Save) => Child[]} controls
 */

/** @type {Record<string, Table>} */
const KINDS = {
  retain: {
    help: t("Outputs and flags that keep their value. A block has Retain in its own form."),
    list: LISTS.driven,
    first: (typed) => [typed, ""],
    controls: () => [],
  },
  "on-stop": {
    help: t("An analog output keeps its last value in STOP, unless it has one here."),
    list: LISTS.driven,
    first: (typed) => [typed, "0"],
    controls: (name, value, save) => [textInput(`${name} value`, value, save)],
  },
  expose: {
    help: t("What residents and MQTT may change, and within which range."),
    list: LISTS.values,
    first: (typed) => [typed, ""],
    controls: exposure,
  },
  memory: {
    help: t("Where Modbus and S7 clients find a value."),
    list: LISTS.values,
    first: (typed, form) => [freeAddress(typed, form), typed],
    controls: mapping,
  },
};

/** The tables that the user has unfolded. @type {Set<string>} */
export const unfolded = new Set();

/**
 * One of the program's tables.
 * @param {Form} form
 * @param {string} key
 */
export function table(form, key) {
  const { help, list, first, controls } = KINDS[key];
  /** They change in place, so that quick changes add up. @type {Row[]} */
  const rows = form.checked.settings[key];
  const save = () => saveTable(form, key);
  const drawn = rows.map((row, index) => {
    const name = `${key} ${index + 1}`;
    /** @type {(at: number) => Save} */
    const change = (at) => (value) => {
      row[at] = value;
      return save();
    };
    const remove = iconButton("close", t("Remove {0}", row[0]), () => change(0)(""));
    return h(
      "div",
      { class: "row controls item" },
      textInput(name, row[0], change(0)),
      controls(name, row[1], change(1)),
      remove,
    );
  });
  const add = textInput(`add ${key}`, "", (typed) => typed && rows.push(first(typed, form)) && save(), {
    list,
    placeholder: t("Add a signal"),
  });
  const problems = form.checked.problems.filter(
    ({ section, inside }) => section === key && inside === form.checked.inside,
  );
  const details = h(
    "details",
    { class: "table", open: unfolded.has(key) || problems.length > 0 },
    h("summary", {}, TABLES[key], rows.length > 0 && h("span", { class: "badge" }, rows.length)),
    hint(help),
    notices(problems),
    drawn,
    h("div", { class: "row controls item" }, add),
  );
  details.ontoggle = () => (details.open ? unfolded.add(key) : unfolded.delete(key));
  return details;
}

/**
 * A connector's row in a table, under whichever of its names.
 * @param {Form} form
 * @param {string} key
 * @param {{id: string, heading: string}} connector
 * @returns {{row: Row | undefined, save: (value: string | undefined) => unknown}} saving nothing removes the row
 */
export function rowOf(form, key, { id, heading }) {
  /** @type {Row[]} */
  const rows = form.checked.settings[key];
  const find = () =>
    rows.find(([name]) => name && [id, heading].some((own) => own.toLowerCase() === name.toLowerCase()));
  return {
    row: find(),
    save(value) {
      const row = find() ?? rows[rows.push([id, ""]) - 1];
      if (value === undefined) row[0] = "";
      else row[1] = value;
      return saveTable(form, key);
    },
  };
}

/**
 * A row without a name is dropped.
 * @param {Form} form
 * @param {string} key
 */
function saveTable({ checked, edit, refuse }, key) {
  /** @type {Row[]} */
  const rows = checked.settings[key].filter((/** @type {Row} */ [name]) => name);
  const names = rows.map(([name]) => name);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) return refuse(t("{0} is in this table already.", repeated));
  const isList = /retain|expose/.test(key) && rows.every(([, value]) => value === "");
  return edit({ action: "set", key, value: isList ? names : Object.fromEntries(rows) });
}

/**
 * @param {string} name
 * @param {any} value
 * @param {Save} save
 */
function exposure(name, value, save) {
  let keys = typeof value === "object" ? value : {};
  /** @param {Record<string, string>} changed */
  function change(changed) {
    keys = withoutBlanks({ ...keys, ...changed });
    save(Object.keys(keys).length ? keys : "");
  }
  const placeholders = { min: t("min"), max: t("max"), label: t("label"), unit: t("unit"), decimals: t("decimals") };
  const isShown = isOn(keys["read-only"]);
  const fields = Object.entries(placeholders)
    .filter(([key]) => key in keys || isShown !== /min|max/.test(key))
    .map(([key, placeholder]) =>
      textInput(`${name} ${key}`, keys[key], (text) => change({ [key]: text }), { placeholder }),
    );
  const only = checkbox(`${name} only shown`, t("only shown"), isShown, (isTicked) =>
    change(
      isTicked ? { "read-only": "true", min: "", max: "" } : { "read-only": "", label: "", unit: "", decimals: "" },
    ),
  );
  return [only, h("div", { class: "row controls item more" }, fields)];
}

/**
 * @param {string} name
 * @param {any} value
 * @param {Save} save
 */
function mapping(name, value, save) {
  const change = () => save(unit.value ? { signal: signal.value.trim(), unit: unit.value } : signal.value.trim());
  const written = typeof value === "object" ? (value.signal ?? value.from) : value;
  const signal = textInput(`${name} signal`, written, change, { list: LISTS.values });
  const unit = select(`${name} unit`, UNITS, value.unit ?? "", change);
  unit.title = t("For a time: what one count is worth");
  return [signal, unit];
}

/**
 * The first address behind all that the program uses.
 * @param {string} signal
 * @param {Form} form
 */
function freeAddress(signal, { checked, values }) {
  const used = [
    ...checked.settings.memory.map((/** @type {Row} */ [address]) => address),
    ...checked.figures.map(({ id }) => id),
  ];
  const ends = used.map((address) => {
    const [, size, byte, bit] = /^V([BWD]?)(\d+)(?:\.(\d))?$/.exec(address.toUpperCase()) ?? [];
    return byte ? 8 * Number(byte) + (size ? 8 << "BWD".indexOf(size) : Number(bit ?? 0) + 1) : 0;
  });
  const next = Math.max(0, ...ends);
  const wanted = [signal, `${signal}.q`].map((word) => word.toLowerCase());
  const named = values.filter(({ value, detail }) => [value, detail].some((word) => word.toLowerCase() === wanted[0]));
  const isBit =
    (named.at(0) ?? values.find(({ value }) => value.toLowerCase() === wanted[1]))?.isBit ?? /^N?[IQM]\d/i.test(signal);
  return isBit ? `V${next >> 3}.${next & 7}` : `VW${2 * Math.ceil(next / 16)}`;
}
