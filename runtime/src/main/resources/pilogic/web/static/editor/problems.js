import { button, fill, h } from "../dom.js";
import { t } from "../language.js";

/** @import { Problem } from "./draft.js" */

/** @param {Problem} problem */
export function problemText({ message, hint }) {
  return hint ? `${message} (${hint})` : message;
}

/**
 * Lists a draft's errors and warnings.
 * @param {HTMLElement} element
 * @param {Problem[]} problems
 * @param {(problem: Problem) => void} visit
 */
export function showProblems(element, problems, visit) {
  const items = problems.map((problem) => {
    const place = problem.figure ?? (problem.line ? t("Line {0}", problem.line) : "");
    const badge = h(
      "span",
      { class: `badge ${problem.isError ? "danger" : "warning"}` },
      problem.isError ? t("Error") : t("Warning"),
    );
    const face = [badge, h("span", {}, h("b", {}, place), ` ${problemText(problem)}`)];
    return button(face, () => visit(problem), { class: "quiet" });
  });
  const none = h("span", { class: "muted" }, t("No errors, no warnings."));
  fill(element, items.length ? items : none);
}
