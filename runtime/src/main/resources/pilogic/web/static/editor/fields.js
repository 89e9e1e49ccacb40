import { button, h } from "../dom.js";
import { parseAnalog, withUnit } from "../format.js";
import { t } from "../language.js";
import { iconButton } from "../shell/icons.js";

/** @import { Child } from "../dom.js" */
/** @import { Parameter } from "./palette.js" */

/** Takes a field's new value as the file would have it; empty text leaves the key out. @typedef {(value: any) => unknown} Save */

/** The list of everything that can be wired or referred to. */
export const SOURCES = "editor-sources";

/** The fields that have been typed in since they were saved. @type {WeakSet<Element>} */
const unsaved = new WeakSet();

const UNITS = ["", "ms", "10ms", "s", "m", "h"];
/** @type {Record<string, string | undefined>} */
const EXAMPLES = {
  TIME: t("as in {0}", "2.5s, 1h30m"),
  DATE: t("as in {0}", "03-01"),
  FORMULA: t("as in {0}", "(AI1 + v1) / 2"),
  SIGNALS: t("as in {0}", "AI1, B2.ta"),
};

/**
 * A labelled row of a form.
 * @param {string} label
 * @param {Child | Child[]} controls
 * @param {Child[]} [help]
 */
export function field(label, controls, help = []) {
  const row = h("div", { class: "row controls" }, controls);
  return h(
    "div",
    { class: "field" },
    h("span", {}, label),
    row,
    help.length > 0 && h("small", { class: "muted" }, help),
  );
}

/**
 * Saves on Enter, and when the focus leaves.
 * @param {string} name unique in the form
 * @param {string | undefined} value
 * @param {Save} save
 * @param {Record<string, string | undefined>} [attributes]
 */
export function textInput(name, value, save, attributes = {}) {
  const input = h("input", {
    name,
    value,
    "aria-label": name,
    autocomplete: "off",
    spellcheck: "false",
    ...attributes,
  });
  return saving(input, () => save(input.value.trim()));
}

/**
 * @param {string} name
 * @param {string | undefined} value
 * @param {Save} save
 */
export function textArea(name, value, save) {
  const area = h("textarea", { name, "aria-label": name, rows: 3 }, value);
  return saving(area, () => save(area.value.trim()));
}

/**
 * Moves the focus, the caret and any unsaved text from a field to the one that has replaced it.
 * @param {HTMLInputElement} old
 * @param {HTMLInputElement} twin
 */
export function carryOver(old, twin) {
  twin.focus({ preventScroll: true });
  if (old.selectionStart == null) return;
  if (unsaved.has(old)) {
    twin.value = old.value;
    unsaved.add(twin);
  }
  twin.setSelectionRange(old.selectionStart, old.selectionEnd);
}

/**
 * The browser's own change event knows nothing of text that was carried over.
 * @template {HTMLInputElement | HTMLTextAreaElement} E
 * @param {E} element
 * @param {() => unknown} save
 */
function saving(element, save) {
  const finish = () => unsaved.delete(element) && save();
  element.oninput = () => unsaved.add(element);
  element.onblur = finish;
  element.onkeydown = ({ key }) => void (key === "Enter" && element instanceof HTMLInputElement && finish());
  return element;
}

/**
 * @param {string} name
 * @param {string} label
 * @param {string | boolean | null | undefined} value
 * @param {(isOn: boolean) => unknown} save
 */
export function checkbox(name, label, value, save) {
  const box = h("input", {
    type: "checkbox",
    name,
    "aria-label": name,
    checked: /^(true|on|yes|1)$/i.test(`${value}`),
  });
  box.onchange = () => save(box.checked);
  return h("label", { class: "row" }, box, label);
}

/**
 * The controls for one parameter of a block.
 * @param {Parameter} parameter
 * @param {any} value as the file has it
 * @param {Save} save
 * @param {import("../feed.js").Scale} [scale]
 * @returns {Child | Child[]}
 */
export function parameterControls(parameter, value, save, scale) {
  const { name, form, choices, byDefault, range } = parameter;
  const placeholder = byDefault ?? EXAMPLES[form] ?? range;
  switch (form) {
    case "BIT":
      return checkbox(name, "", value ?? byDefault, (isOn) => save(String(isOn)));
    case "CHOICE":
      return select(name, choices, value ?? byDefault ?? "", save);
    case "CAMS":
      return rows(name, listOf(value), { days: "daily", on: "08:00", off: "17:00" }, cam, save);
    case "POINTS":
      return rows(name, listOf(value), nextPoint(listOf(value)), point, save);
    case "LINES":
      return rows(name, listOf(value).flatMap(linesOf), t("Text"), line, save);
    case "SIGNALS":
      return textInput(name, listOf(value).join(", "), (text) => save(text.split(/[\s,]+/).filter(Boolean)), {
        placeholder,
      });
    default:
      return parameter.takesReference
        ? referable(name, value, save, placeholder, scale)
        : textInput(name, value, save, { placeholder });
  }
}

/**
 * A constant, or with "from" the value of another block.
 * @param {string} name
 * @param {any} value
 * @param {Save} save
 * @param {string} placeholder
 * @param {import("../feed.js").Scale} [scale] with it, the field has decimals and unit, and the file the count
 */
export function referable(name, value, save, placeholder, scale) {
  const isReference = typeof value === "object";
  /** @param {string} text */
  function saveConstant(text) {
    const count = scale && !scale.isTime ? parseAnalog(text, scale) : NaN;
    save(Number.isNaN(count) ? text : String(count));
  }
  const constant = textInput(name, isReference ? "" : withUnit(value ?? "", scale), saveConstant, {
    placeholder: placeholder.replace(/-?\d+/g, (count) => withUnit(count, scale)),
  });
  const saveReference = () =>
    source.value.trim() && save(withoutBlanks({ from: source.value.trim(), unit: unit.value, max: value?.max ?? "" }));
  const source = textInput(`${name} from`, value?.from, saveReference, { list: SOURCES, placeholder: t("block") });
  const unit = select(`${name} unit`, UNITS, value?.unit ?? "", saveReference);
  const toggle = button(t("from"), () => show(toggle.ariaPressed !== "true").focus(), {
    class: "quiet from",
    title: t("Take it from another block"),
    "aria-label": t("Take {0} from another block", name),
  });
  /** @param {boolean} refers */
  function show(refers) {
    toggle.ariaPressed = String(refers);
    constant.hidden = refers;
    source.hidden = unit.hidden = !refers;
    return refers ? source : constant;
  }
  show(isReference);
  return [constant, source, unit, toggle];
}

/**
 * @param {string} name
 * @param {string[]} choices
 * @param {string} value
 * @param {Save} save
 */
function select(name, choices, value, save) {
  const options = [...new Set([...choices, value.toLowerCase()])].map((choice) =>
    h("option", { value: choice, selected: choice === value.toLowerCase() }, choice || "–"),
  );
  const element = h("select", { name, "aria-label": name }, options);
  element.onchange = () => save(element.value);
  return element;
}

/**
 * A list that grows and shrinks. Its items change in place, so that quick changes to several add up.
 * @param {string} name
 * @param {any[]} items
 * @param {any} starter
 * @param {(name: string, item: any, save: Save) => Child[]} controls
 * @param {Save} save
 */
function rows(name, items, starter, controls, save) {
  const drawn = items.map((item, index) => {
    const title = `${name} ${index + 1}`;
    const remove = iconButton("close", t("Remove {0}", title), () => save(items.toSpliced(index, 1)));
    const change = (/** @type {any} */ changed) => save(Object.assign(items, { [index]: changed }));
    return h("div", { class: "row controls item" }, controls(title, item, change), remove);
  });
  return [
    ...drawn,
    button(t("Add"), () => save([...items, starter]), { name: `add ${name}`, "aria-label": t("Add to {0}", name) }),
  ];
}

/**
 * @param {string} name
 * @param {any} item
 * @param {Save} save
 */
function cam(name, item, save) {
  /** @param {string} key */
  const change = (key) => (/** @type {string} */ text) => {
    const words = key === "days" && text.includes(",") ? text.split(/\s*,\s*/) : text;
    save((item = withoutBlanks({ ...item, [key]: words })));
  };
  return ["days", "on", "off"].map((key) =>
    textInput(`${name} ${key}`, listOf(item[key]).join(", "), change(key), { placeholder: key, class: key }),
  );
}

/**
 * @param {string} name
 * @param {any} item
 * @param {Save} save
 */
function point(name, item, save) {
  return ["ax", "aq"].map((key, index) =>
    textInput(`${name} ${key}`, listOf(item)[index], (text) => save((item = listOf(item).with(index, text))), {
      placeholder: key,
    }),
  );
}

/**
 * One more step along the table.
 * @param {any[]} points
 */
function nextPoint(points) {
  const [before, last] = [points.at(-2) ?? [0], points.at(-1) ?? [0, 0]];
  return [String(2 * Number(last[0]) - Number(before[0])), last[1]];
}

/**
 * @param {string} name
 * @param {any} item
 * @param {Save} save
 */
function line(name, item, save) {
  const input = h("input", { name, "aria-label": name, value: item.text ?? item });
  const saveLine = () => save(ticker.querySelector(":checked") ? { text: input.value, ticker: "true" } : input.value);
  const ticker = checkbox(`${name} ticker`, "↔", item.ticker, saveLine);
  ticker.title = t("Ticker");
  return [saving(input, saveLine), ticker];
}

/**
 * Without quotes, a line that is just {B3.cnt} reads as a mapping, and one text may hold several lines.
 * @param {any} item
 */
function linesOf(item) {
  if (typeof item === "string") return item.replace(/\n$/, "").split("\n");
  return ["text" in item ? item : `{${Object.keys(item)[0]}}`];
}

/** @param {any} value */
function listOf(value) {
  return Array.isArray(value) ? value : value ? [value] : [];
}

/** @param {Record<string, unknown>} object */
function withoutBlanks(object) {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== ""));
}
