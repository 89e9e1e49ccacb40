import { button, fill, h } from "../dom.js";
import { t } from "../language.js";

/** @import { Problem } from "./draft.js" */

/** The tables of the program's form. @type {Record<string, string | undefined>} */
export const TABLES = {
  parameters: t("Parameters"),
  retain: t("Kept over a power cut"),
  "on-stop": t("Values in STOP"),
  expose: t("Open to Home and MQTT"),
  memory: t("Variable memory"),
};

/**
 * @param {Problem} problem
 * @param {boolean} isForForms whether its hint is to name controls, and not what to write
 */
export function problemText({ message, hint, formHint }, isForForms) {
  return hint ? `${message} (${isForForms ? formHint : hint})` : message;
}

/** @param {Problem[]} problems */
export function notices(problems) {
  return problems.map((each) =>
    h("p", { class: `notice ${each.isError ? "danger" : "warning"}` }, problemText(each, true)),
  );
}

/**
 * Lists a draft's errors and warnings.
 * @param {HTMLElement} element
 * @param {Problem[]} problems
 * @param {boolean} isForForms
 * @param {(problem: Problem) => void} visit
 */
export function showProblems(element, problems, isForForms, visit) {
  const items = problems.map((problem) => {
    const { figure, inside, section, line } = problem;
    const part = isForForms && (inside || TABLES[section ?? ""]);
    const place = figure ?? (part || (line ? t("Line {0}", line) : ""));
    const badge = h(
      "span",
      { class: `badge ${problem.isError ? "danger" : "warning"}` },
      problem.isError ? t("Error") : t("Warning"),
    );
    const face = [badge, h("span", {}, h("b", {}, place), ` ${problemText(problem, isForForms)}`)];
    return button(face, () => visit(problem), { class: "quiet" });
  });
  const none = h("span", { class: "muted" }, t("No errors, no warnings."));
  fill(element, items.length ? items : none);
}
