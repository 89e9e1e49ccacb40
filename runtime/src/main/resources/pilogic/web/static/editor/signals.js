import { h } from "../dom.js";

/** @import { Checked, Figure } from "./draft.js" */
/** @import { BlockType } from "./palette.js" */

/** @typedef {{value: string, detail: string, isBit: boolean}} Signal */

/** The ids of the lists that fields offer. */
export const LISTS = { sources: "editor-sources", values: "editor-values", driven: "editor-driven" };

/**
 * Every value of the diagram: its connectors, and its blocks' values and parameters.
 * @param {Checked} checked
 * @param {BlockType[]} types
 * @returns {Signal[]}
 */
export function valuesOf({ figures, functions, settings }, types) {
  /** @type {(value: string, detail: string) => Signal} */
  const number = (value, detail) => ({ value, detail, isBit: false });
  const ofFigures = figures.flatMap((figure) => {
    const { id, outlets } = figure;
    const detail = detailOf(figure);
    const type = figure.function ? undefined : types.find(({ name }) => name === figure.type);
    const used = functions.find(({ path }) => path === figure.function);
    if (!type) {
      return [
        ...outlets.map(({ source, isAnalog }) => ({ value: source, detail, isBit: !isAnalog })),
        ...Object.keys(used?.parameters ?? {}).map((name) => number(`${id}.${name.replaceAll("-", "_")}`, detail)),
      ];
    }
    const parameters = type.parameters.filter(
      ({ name, takesReference }) => takesReference && !type.values.some((value) => value.name === name),
    );
    return [
      ...type.values.map(({ name, isBit }) => ({ value: `${id}.${name}`, detail: detail || type.title, isBit })),
      ...parameters.map(({ name }) => number(`${id}.${name}`, detail || type.title)),
    ];
  });
  return [...settings.parameters.map((/** @type {string[]} */ [name]) => number(name, "")), ...ofFigures];
}

/**
 * @param {Checked} checked
 * @param {Signal[]} values
 */
export function lists({ figures }, values) {
  const sources = figures.flatMap((figure) =>
    figure.outlets.map(({ source }) => ({ value: source, detail: detailOf(figure) })),
  );
  const driven = figures
    .filter(({ sort, type }) => /OUTPUT|FLAG/.test(sort) && !/^(X|out)$/.test(type))
    .map((figure) => ({ value: figure.id, detail: detailOf(figure) }));
  const levels = ["hi", "lo"].map((value) => ({ value, detail: "" }));
  /** @type {(id: string, signals: {value: string, detail: string}[]) => HTMLElement} */
  const list = (id, signals) =>
    h(
      "datalist",
      { id },
      signals.map(({ value, detail }) => h("option", { value }, detail)),
    );
  return [list(LISTS.sources, [...sources, ...levels]), list(LISTS.values, values), list(LISTS.driven, driven)];
}

/** @param {Figure} figure */
function detailOf({ id, name, fields }) {
  return fields.label || (name === id ? "" : name);
}
