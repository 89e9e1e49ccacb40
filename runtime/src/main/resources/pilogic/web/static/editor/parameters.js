import { button, h } from "../dom.js";
import { parseAnalog, withUnit } from "../format.js";
import { t } from "../language.js";
import { checkbox, isOn, listOf, rows, select, textInput, UNITS, withoutBlanks } from "./fields.js";
import { lines } from "./lines.js";
import { LISTS } from "./signals.js";
import { cams, date } from "./times.js";

/** @import { Child } from "../dom.js" */
/** @import { Scale } from "../feed.js" */
/** @import { Figure } from "./draft.js" */
/** @import { Save } from "./fields.js" */
/** @import { Form } from "./inspector.js" */
/** @import { Parameter } from "./palette.js" */

/** @type {Record<string, string | undefined>} */
const EXAMPLES = {
  TIME: t("as in {0}", "2.5s, 1h30m"),
  FORMULA: t("as in {0}", "(AI1 + v1) / 2"),
  SIGNALS: t("as in {0}", "AI1, B2.ta"),
};

/**
 * The controls for one parameter of a block.
 * @param {Form} form
 * @param {Figure} figure
 * @param {Parameter} parameter
 * @param {any} value as the file has it
 * @param {Save} save
 * @returns {Child | Child[]}
 */
export function parameterControls({ checked, values, scaleOf }, figure, parameter, value, save) {
  const { name, form, choices, byDefault, range } = parameter;
  const placeholder = byDefault ?? EXAMPLES[form] ?? range;
  if (parameter.takesReference || value?.from) {
    return referable(parameter, value, save, placeholder, scaleOf(`${figure.id}.${name}`));
  }
  switch (form) {
    case "BIT":
      return checkbox(name, "", value ?? byDefault, (isTicked) => save(String(isTicked)));
    case "CHOICE":
      return select(name, choices, value ?? byDefault ?? "", save);
    case "DATE":
      return date(name, figure.spelled[name], save);
    case "CAMS":
      return cams(name, value, figure.spelled[name], isOn(figure.fields.pulse), save);
    case "POINTS":
      return rows(name, listOf(value), nextPoint(listOf(value)), point, save);
    case "LINES":
      return lines(name, value, !checked.inside && checked.previews?.[figure.id], values, save);
    case "SIGNALS":
      return textInput(name, listOf(value).join(", "), (text) => save(text.split(/[\s,]+/).filter(Boolean)), {
        placeholder,
      });
    default:
      return textInput(name, value, save, { placeholder, list: form === "BLOCK" ? LISTS.sources : undefined });
  }
}

/**
 * A constant, or with "from" the value of another block.
 * @param {Parameter} parameter
 * @param {any} value
 * @param {Save} save
 * @param {string} placeholder
 * @param {Scale} [scale] with it, the field has decimals and unit, and the file the count
 */
function referable({ name, form, starter }, value, save, placeholder, scale) {
  let isReference = typeof value === "object";
  /** @param {string} text */
  function saveConstant(text) {
    const count = scale && !scale.isTime ? parseAnalog(text, scale) : NaN;
    isReference = false;
    save(Number.isNaN(count) ? text : String(count));
  }
  function saveReference() {
    const from = source.value.trim();
    if (!from) return void (isReference && saveConstant(starter));
    isReference = true;
    save(withoutBlanks({ from, unit: unit.value, max: max.value.trim() }));
  }
  const constant = textInput(name, isReference ? "" : withUnit(value ?? "", scale), saveConstant, {
    placeholder: placeholder.replace(/-?\d+/g, (count) => withUnit(count, scale)),
  });
  const source = textInput(`${name} from`, value?.from, saveReference, { list: LISTS.values, placeholder: t("block") });
  const unit = select(`${name} unit`, UNITS, value?.unit ?? "", saveReference);
  const max = textInput(`${name} max`, value?.max, saveReference, { placeholder: t("no limit") });
  const limit = h("label", { class: "row controls item" }, t("at most"), max);
  const toggle = button(t("from"), turn, {
    name: `${name} toggle`,
    class: "quiet from",
    title: t("Take it from another block"),
    "aria-label": t("Take {0} from another block", name),
  });
  function turn() {
    const refers = toggle.ariaPressed !== "true";
    show(refers).focus();
    if (!refers && isReference) saveConstant(constant.value.trim() || starter);
  }
  /** @param {boolean} refers */
  function show(refers) {
    toggle.ariaPressed = String(refers);
    constant.hidden = refers;
    source.hidden = unit.hidden = !refers;
    limit.hidden = !refers || !(form === "TIME" || value?.max);
    return refers ? source : constant;
  }
  source.addEventListener("reveal", () => show(true));
  show(isReference);
  return [constant, source, unit, toggle, limit];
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
