import { button, fill, h } from "../dom.js";
import { t } from "../language.js";
import { ask } from "../shell/dialog.js";
import { iconButton } from "../shell/icons.js";
import { hint } from "./controls.js";
import { field, listOf, withoutBlanks } from "./fields.js";

/** @import { Child } from "../dom.js" */

/** A rule or an assumption, as a program has it. @typedef {Record<string, any>} Rule */

const SIGNALS = "rule-signals";

/** The kinds of rule by their first key, with the key and the title of their time. */
const KINDS = {
  never: {
    title: t("Never"),
    time: "for",
    timeTitle: t("For as long as"),
    help: t("All of these are never so at once."),
  },
  when: {
    title: t("When"),
    time: "within",
    timeTitle: t("Within"),
    help: t("While the first is so, the second is so too."),
  },
  apart: {
    title: t("Apart"),
    time: "by",
    timeTitle: t("With a pause of"),
    help: t("No two of these are on together."),
  },
  possible: { title: t("Possible"), time: "", timeTitle: "", help: t("This can come about.") },
};

/** @typedef {keyof typeof KINDS} Kind */

/** @param {Rule} rule */
function kindOf(rule) {
  return /** @type {Kind} */ (Object.keys(KINDS).find((key) => rule[key] !== undefined) ?? "never");
}

/**
 * A rule in words.
 * @param {Rule} rule
 */
export function ruleText(rule) {
  const kind = kindOf(rule);
  const time = rule[KINDS[kind].time];
  const all = (/** @type {unknown} */ condition) =>
    rowsOf(condition)
      .map(([name, value]) => `${name} = ${value}`)
      .join(", ");
  const parts = [
    `${KINDS[kind].title}: ${kind === "apart" ? listOf(rule.apart).join(", ") : all(rule[kind])}`,
    kind === "when" && `${t("Then")}: ${all(rule.then)}`,
    time && `${KINDS[kind].timeTitle}: ${time}`,
  ];
  return parts.filter(Boolean).join(" · ");
}

/**
 * Lets the user fill in a rule.
 * @param {Rule} rule
 * @param {boolean} isAssumption
 * @param {{value: string, detail: string}[]} signals what its fields offer
 * @returns {Promise<Rule | undefined>}
 */
export async function editRule(rule, isAssumption, signals) {
  let kind = kindOf(rule);
  const first = kind === "apart" ? listOf(rule.apart).map((name) => [name, "1"]) : rowsOf(rule[kind]);
  const then = rowsOf(rule.then);
  const name = h("input", { value: rule.name, "aria-label": t("Name"), autocomplete: "off" });
  const time = h("input", { value: rule[KINDS[kind].time], placeholder: "0s", autocomplete: "off" });
  const kinds = Object.entries(KINDS).filter(([key]) => !isAssumption || key !== "possible");
  const choice = h(
    "select",
    { "aria-label": t("Kind of rule") },
    kinds.map(([value, { title }]) => h("option", { value, selected: value === kind }, title)),
  );
  const body = h("div");
  function draw() {
    kind = /** @type {Kind} */ (choice.value);
    const { title, timeTitle, help } = KINDS[kind];
    time.ariaLabel = timeTitle;
    fill(
      body,
      hint(help),
      conditionRows(title, first, kind !== "apart"),
      kind === "when" && h("h3", {}, t("Then")),
      kind === "when" && conditionRows(t("Then"), then, true),
      timeTitle !== "" && field(timeTitle, time),
    );
  }
  choice.onchange = draw;
  draw();
  const offered = h(
    "datalist",
    { id: SIGNALS },
    signals.map(({ value, detail }) => h("option", { value }, detail)),
  );
  const form = h(
    "div",
    { class: "rule-form" },
    field(t("Kind of rule"), choice),
    body,
    field(t("Name"), name),
    offered,
  );
  if (!(await ask(isAssumption ? t("Assumption") : t("Rule"), [form], { agree: t("Save") }))) return undefined;
  return withoutBlanks({
    name: name.value.trim(),
    comment: rule.comment ?? "",
    [kind]: kind === "apart" ? first.map(([signal]) => signal).filter(Boolean) : conditionOf(first),
    ...(kind === "when" && { then: conditionOf(then) }),
    ...(KINDS[kind].time && { [KINDS[kind].time]: time.value.trim() }),
  });
}

/**
 * @param {string} title
 * @param {string[][]} rows a signal and its value each; they change in place
 * @param {boolean} hasValues
 */
function conditionRows(title, rows, hasValues) {
  const element = h("div", { role: "group", "aria-label": title });
  /** @type {(row: string[], at: number, label: string, attributes: object) => Child} */
  const input = (row, at, label, attributes) => {
    const typed = h("input", {
      value: row[at],
      "aria-label": label,
      autocomplete: "off",
      spellcheck: "false",
      ...attributes,
    });
    typed.oninput = () => (row[at] = typed.value.trim());
    return typed;
  };
  function add() {
    rows.push(["", "1"]);
    draw();
    element.querySelector(".item:last-of-type")?.querySelector("input")?.focus();
  }
  function draw() {
    const drawn = rows.map((row, index) =>
      h(
        "div",
        { class: "row controls item" },
        input(row, 0, t("Signal {0}", index + 1), { list: SIGNALS, placeholder: t("Signal") }),
        hasValues && "=",
        hasValues &&
          input(row, 1, t("Value {0}", index + 1), {
            placeholder: "1, 10..20",
            title: t("A value, or a range such as 10..20"),
          }),
        iconButton("close", t("Remove {0}", t("Signal {0}", index + 1)), () => rows.splice(index, 1) && draw()),
      ),
    );
    fill(element, drawn, button(t("Add a signal"), add));
  }
  if (rows.length === 0) rows.push(["", "1"]);
  draw();
  return element;
}

/** @param {unknown} condition */
function rowsOf(condition) {
  const entries = condition && typeof condition === "object" ? Object.entries(condition) : [];
  return entries.map(([name, value]) => [name, listOf(value).join("..")]);
}

/** @param {string[][]} rows */
function conditionOf(rows) {
  const valueOf = (/** @type {string} */ text) => (text.includes("..") ? text.split(/\s*\.\.\s*/) : text);
  return Object.fromEntries(rows.filter(([name]) => name).map(([name, value]) => [name, valueOf(value)]));
}
