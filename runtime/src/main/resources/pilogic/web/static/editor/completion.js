import { valuesOf } from "./signals.js";

/** @import { Checked } from "./draft.js" */
/** @import { BlockType } from "./palette.js" */

/** @typedef {{value: string, caption?: string, meta?: string, docText?: string}} Completion */

const SECTIONS = "format name description cycle zone names functions blocks outputs retain on-stop memory expose home";
const TRAITS = ["retain", "protected", "label", "comment"];

/**
 * What could stand at the caret. This goes by the look of the text, which while it is typed is seldom readable.
 * @param {string} before the text up to the caret
 * @param {string} after the rest of the caret's line
 * @param {Checked} checked the latest that could be drawn
 * @param {BlockType[]} types
 * @returns {Completion[]}
 */
export function completions(before, after, checked, types) {
  const lines = before.split("\n");
  const lead = (lines.at(-1) ?? "").replace(/[\p{L}\p{N}_.-]*$/u, "");
  if (/(^|\s)#/.test(lead)) return [];
  if (lead === "") return SECTIONS.split(" ").map(key);
  const valueOf = /([\w-]+):\s+(not\s+)?$/.exec(lead)?.[1];
  if (valueOf === "type") {
    return [
      ...types.map(({ name, title, behaviour }) => ({ value: name, meta: title, docText: behaviour })),
      ...checked.functions.map(({ name }) => ({ value: name })),
    ];
  }
  if (/^(label|comment|name|description|text)$/.test(valueOf ?? "")) return [];
  const typeName = typeAround(lines, after);
  const type = types.find(({ name }) => name === typeName);
  const choices = type?.parameters.find(({ name }) => name === valueOf)?.choices;
  if (choices?.length) return choices.map((value) => ({ value }));
  const isKey = !valueOf && /(^|[{,])\s*$/.test(lead) && !/\[[^\]]*$/.test(lead);
  if (isKey && /:\s*\{[^}]*:\s*\{[^}]*$/.test(lead)) return ["from", "unit", "max", "days", "on", "off"].map(key);
  if (isKey && type) {
    const keys = [...type.pins, ...type.parameters];
    return [...keys.map(({ name, help }) => ({ ...key(name), docText: help })), ...TRAITS.map(key)];
  }
  const section = lines.findLast((line) => /^\w/.test(line)) ?? "";
  if (isKey && /^(blocks|functions):/.test(section)) return [key("type")];
  const names = checked.figures.filter(({ sort }) => sort !== "NOTE").flatMap(({ id, heading }) => [id, heading || id]);
  return [
    ...[...new Set([...names, "hi", "lo"])].map((value) => ({ value })),
    ...valuesOf(checked, types)
      .filter(({ value }) => value.includes("."))
      .map(({ value, detail }) => ({ value, meta: detail })),
  ];
}

/**
 * The type on the caret's line, or on one above it that is as far indented.
 * @param {string[]} lines up to the caret
 * @param {string} after
 */
function typeAround(lines, after) {
  const own = (lines.at(-1) ?? "") + after;
  const indent = (/** @type {string} */ line) => line.length - line.trimStart().length;
  const start = lines.findLastIndex((line) => line.trim() && indent(line) < indent(own));
  const siblings = lines.slice(start + 1).filter((line) => /^\s*type:/i.test(line));
  return /\btype:\s*([\w-]+)/i
    .exec([own, ...siblings].join("\n"))?.[1]
    .toLowerCase()
    .replaceAll("_", "-");
}

/** @param {string} name */
function key(name) {
  return { value: `${name}: `, caption: name };
}
