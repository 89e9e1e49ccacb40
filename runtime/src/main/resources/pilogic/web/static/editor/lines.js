import { h } from "../dom.js";
import { t } from "../language.js";
import { Display } from "../panel/display.js";
import { checkbox, listOf, rows, saving } from "./fields.js";

/** @import { Save } from "./fields.js" */
/** @import { Signal } from "./signals.js" */

/** @typedef {{field: string, title: string}} Choice */

/**
 * A message's lines, under the display that they would fill.
 * @param {string} name
 * @param {any} written as the file has them
 * @param {string[] | undefined | false} preview none while the draft has errors; false in a function, where it would differ by use
 * @param {Signal[]} values
 * @param {Save} save
 */
export function lines(name, written, preview, values, save) {
  const display = new Display();
  display.show({ lines: preview || [], cursor: null, backlight: preview ? "WHITE" : "OFF", hint: "" });
  const note = preview
    ? t("With the values before the first scan. What does not fit scrolls.")
    : t("The preview shows once the draft has no errors.");
  return [
    preview !== false && h("div", { class: "message-preview" }, display.element, h("small", { class: "muted" }, note)),
    ...rows(
      name,
      listOf(written).flatMap(linesOf),
      "",
      (title, item, change) => line(title, item, values, change),
      save,
    ),
  ];
}

/**
 * @param {string} name
 * @param {any} item
 * @param {Signal[]} values
 * @param {Save} save
 */
function line(name, item, values, save) {
  const input = h("input", { name, "aria-label": name, value: item.text ?? item, autocomplete: "off" });
  input.setSelectionRange(input.value.length, input.value.length);
  const saveLine = () => save(ticker.querySelector(":checked") ? { text: input.value, ticker: "true" } : input.value);
  const ticker = checkbox(`${name} ticker`, "↔", item.ticker, saveLine);
  ticker.title = t("Ticker");
  const picker = h(
    "select",
    {
      class: "value-picker",
      name: `${name} value`,
      "aria-label": t("Insert a value into {0}", name),
      title: t("Insert a value"),
    },
    h("option", { value: "" }, "{…}"),
    choices(values).map(([label, group]) =>
      h(
        "optgroup",
        { label },
        group.map(({ field, title }) => h("option", { value: `{${field}}` }, title)),
      ),
    ),
  );
  picker.onchange = () => {
    input.setRangeText(picker.value, input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
    picker.value = "";
    input.focus();
    saveLine();
  };
  return [saving(input, saveLine), picker, ticker];
}

/**
 * @param {Signal[]} values
 * @returns {[string, Choice[]][]}
 */
function choices(values) {
  /** @type {(isBit: boolean, field: (value: string) => string) => Choice[]} */
  const each = (isBit, field) =>
    values
      .filter((signal) => signal.isBit === isBit)
      .map(({ value, detail }) => ({ field: field(value), title: detail ? `${value} · ${detail}` : value }));
  const clock = [
    { field: "time", title: t("The time") },
    { field: "date", title: t("The date") },
    { field: "en-time", title: t("The time when it came") },
    { field: "en-date", title: t("The date when it came") },
  ];
  /** @type {[string, Choice[]][]} */
  const groups = [
    [t("A number or a time"), each(false, (value) => value)],
    [t("One of two words"), each(true, (value) => `${value}?${t("On")}|${t("Off")}`)],
    [t("A bar"), each(false, (value) => `bar ${value}`).filter(({ field }) => /^bar N?A\w+$|\.(aq|cnt)$/.test(field))],
    [t("Clock"), clock],
  ];
  return groups.filter(([, group]) => group.length);
}

/**
 * Without quotes, a line that is just {B3.cnt} reads as a mapping, and one text may hold several lines.
 * @param {any} item
 */
function linesOf(item) {
  if (typeof item === "string") return item.replace(/\n$/, "").split("\n");
  return ["text" in item ? item : `{${Object.keys(item)[0]}}`];
}
