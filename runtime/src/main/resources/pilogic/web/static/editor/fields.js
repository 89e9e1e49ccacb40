import { button, h } from "../dom.js";
import { t } from "../language.js";
import { iconButton } from "../shell/icons.js";

/** @import { Child } from "../dom.js" */

/** Takes a field's new value as the file would have it; empty text leaves the key out. @typedef {(value: any) => unknown} Save */

/** The fields that have been typed in since they were saved. @type {WeakSet<Element>} */
const unsaved = new WeakSet();

export const UNITS = ["", "ms", "10ms", "s", "m", "h"];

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
  // A field of one line would drop the line breaks.
  if (String(value).includes("\n")) return textArea(name, value, save);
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
  const area = h(
    "textarea",
    { name, "aria-label": name, rows: Math.min(8, Math.max(2, String(value).split("\n").length)) },
    value,
  );
  return saving(area, () => save(area.value.trim()));
}

/** @param {Element} element */
export function isUnsaved(element) {
  return unsaved.has(element);
}

/**
 * Moves the focus, the caret and any unsaved text from a field to the one that has replaced it.
 * @param {HTMLInputElement} old
 * @param {HTMLInputElement} twin
 */
export function carryOver(old, twin) {
  if (twin.hidden) twin.dispatchEvent(new Event("reveal"));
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
export function saving(element, save) {
  const finish = () => unsaved.delete(element) && save();
  element.oninput = (event) => {
    unsaved.add(element);
    // The Enter that picks from a list never reaches the field.
    const isPicked = !(event instanceof InputEvent) || event.inputType === "insertReplacementText";
    if (isPicked && element.hasAttribute("list")) finish();
  };
  element.onblur = finish;
  element.onkeydown = (event) => {
    // A time sends no input until all of it is there.
    if (element.type === "time" && /^\d$/.test(event.key)) unsaved.add(element);
    if (event.key === "Enter" && (element instanceof HTMLInputElement || event.ctrlKey || event.metaKey)) finish();
    if (event.key === "Escape" && unsaved.delete(element)) {
      element.value = element.defaultValue;
      event.preventDefault();
    }
  };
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
    checked: isOn(value),
  });
  box.onchange = () => save(box.checked);
  return h("label", { class: "row" }, box, label);
}

/**
 * @param {string} name
 * @param {string[]} choices
 * @param {string} value
 * @param {Save} save
 */
export function select(name, choices, value, save) {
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
 * @param {(name: string, item: any, save: Save, index: number) => Child[]} controls
 * @param {Save} save
 */
export function rows(name, items, starter, controls, save) {
  /** @type {(index: number, item: unknown) => unknown} */
  const put = (index, item) => save(Object.assign(items, { [index]: item }).filter((each) => each !== undefined));
  const drawn = items.map((item, index) => {
    const title = `${name} ${index + 1}`;
    const remove = iconButton("close", t("Remove {0}", title), () => put(index, undefined));
    const change = (/** @type {any} */ changed) => put(index, changed);
    return h("div", { class: "row controls item" }, controls(title, item, change, index), remove);
  });
  return [
    ...drawn,
    button(t("Add"), () => put(items.length, starter), { name: `add ${name}`, "aria-label": t("Add to {0}", name) }),
  ];
}

/** @param {unknown} bit as a file has it */
export function isOn(bit) {
  return /^(true|on|yes|1)$/i.test(`${bit}`);
}

/** @param {any} value */
export function listOf(value) {
  return Array.isArray(value) ? value : value ? [value] : [];
}

/** @param {Record<string, unknown>} object */
export function withoutBlanks(object) {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== ""));
}
