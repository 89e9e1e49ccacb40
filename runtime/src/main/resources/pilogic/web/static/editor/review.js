import { fill, h } from "../dom.js";
import { t } from "../language.js";
import { ask } from "../shell/dialog.js";
import { problemText } from "./problems.js";
import { proofNotice } from "./proofs.js";

/** @import { App } from "../app.js" */
/** @import { Draft } from "./draft.js" */

/** @typedef {{name: string, value: string, isOverride: boolean}} Carried */
/** @typedef {{changes: string[], remarks: string[], kept: Carried[], dropped: Carried[]}} Diff */

/** The ways to take the running program's place, by their queries. */
const WAYS = {
  "restart=false": t("Swap it in between two scans: blocks with the same id and type go on"),
  "restart=true": t("Stop first, and keep only retained values and operators' values"),
  "fresh=true": t("Start fresh, and forget all of the old program"),
};

/**
 * Shows what a draft would change, and swaps it in if the user agrees.
 * @param {App} app
 * @param {Draft} draft
 */
export async function reviewAndApply(app, draft) {
  // The old program's values would mean something else in an unrelated one, and could switch it on.
  let how = draft.isOther ? "fresh=true" : "restart=false";
  const diff = await diffOf(app, draft, how);
  if (!diff) return;
  const warnings = draft.checked.value?.problems ?? [];
  const carried = h("div", { class: "carried" }, carryover(diff));
  const ways = Object.entries(WAYS).map(([query, title]) => {
    async function onchange() {
      how = query;
      fill(carried);
      const other = await diffOf(app, draft, query);
      if (other && how === query) fill(carried, carryover(other));
    }
    return h(
      "label",
      { class: "choice" },
      h("input", { type: "radio", name: "how", checked: query === how, onchange }),
      title,
    );
  });
  const content = [
    proofNotice(draft),
    changesIn(diff),
    warnings.length > 0 && h("h3", {}, t("Warnings")),
    h("ul", {}, ...warnings.map((warning) => h("li", {}, problemText(warning, true)))),
    ...ways,
    carried,
    app.hasRealTerminals && h("p", { class: "notice warning" }, t("Real outputs may switch at once.")),
  ];
  if ((await ask(t("Apply to the controller?"), content, { agree: t("Apply now") })) && (await draft.apply(how))) {
    app.toast(t("The draft is now the controller's program."));
  }
}

/**
 * Lets a draft that began before the running program replace it after all, once the user has seen what that undoes.
 * @param {App} app
 * @param {Draft} draft
 */
export async function reviewAndKeep(app, draft) {
  const revision = app.state.value?.revision ?? "";
  const diff = await diffOf(app, draft, "");
  const lead = h("p", {}, t("Applying your draft would do this to the newer program:"));
  if (
    diff &&
    (await ask(t("Keep your draft?"), [lead, changesIn(diff)], { agree: t("Keep my draft"), tone: "danger" }))
  ) {
    draft.rebase(revision);
  }
}

/**
 * @param {App} app
 * @param {Draft} draft
 * @param {string} how
 * @returns {Promise<Diff | undefined>}
 */
async function diffOf(app, draft, how) {
  await draft.settled();
  return app.attempt(app.request("POST", `/api/program/diff?${how}`, new Blob([draft.text])));
}

/** @param {Diff} diff */
function carryover({ kept, dropped }) {
  const list = (/** @type {Carried[]} */ items) => items.map(({ name, value }) => `${name} = ${value}`).join(", ");
  return [
    kept.length > 0 && h("p", {}, t("Kept: {0}", list(kept))),
    dropped.length > 0 && h("p", { class: "notice warning" }, t("Dropped: {0}", list(dropped))),
  ];
}

/** @param {Diff} diff */
function changesIn({ changes, remarks }) {
  const list = (/** @type {string[]} */ lines, /** @type {string} */ kind) =>
    h("div", { class: kind }, ...lines.map((line) => h("div", { "data-sign": line[0] }, line)));
  const isLost = remarks.some((line) => line.startsWith("-"));
  return h(
    "div",
    {},
    changes.length > 0 && list(changes, "changes"),
    !changes.length && !remarks.length && h("p", {}, t("Nothing changes in what the program does.")),
    !changes.length &&
      remarks.length > 0 &&
      h("p", {}, t("The program works as before, but its notes or its looks change.")),
    remarks.length > 0 && h("h3", {}, t("Comments, notes and layout")),
    isLost && h("p", { class: "notice warning" }, t("What is marked with − will be gone.")),
    remarks.length > 0 && list(remarks, "remarks"),
  );
}
