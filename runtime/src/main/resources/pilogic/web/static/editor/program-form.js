import { button, h } from "../dom.js";
import { t } from "../language.js";
import { ask } from "../shell/dialog.js";
import { iconButton } from "../shell/icons.js";
import { agreeing, hint } from "./controls.js";
import { field, textArea, textInput } from "./fields.js";
import { arrangeHome } from "./home.js";
import { notices, TABLES } from "./problems.js";
import { table } from "./tables.js";

/** @import { Child } from "../dom.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Gestures } from "./gestures.js" */
/** @import { Form } from "./inspector.js" */

/**
 * The form of the program, or of the function that is open.
 * @param {Form} form
 * @returns {Child[]}
 */
export function programForm(form) {
  const { app, draft, checked, edit } = form;
  const { settings, inside } = checked;
  const save = (/** @type {string} */ key) => (/** @type {string} */ value) => edit({ action: "set", key, value });
  const description = field(t("Description"), textArea("description", settings.description, save("description")));
  const functions = checked.functions
    .filter(({ path }) => path !== inside)
    .map(({ name, path }) => button(name, () => draft.open(path), { "aria-label": t("Open {0}", name) }));
  const own = inside
    ? functionFields(form, description)
    : [
        h("h2", {}, t("Program")),
        field(t("Name"), textInput("name", settings.name, save("name"))),
        description,
        field(t("Cycle"), textInput("cycle", settings.cycle, save("cycle"), { placeholder: "10ms" })),
        field(t("Time zone"), textInput("zone", settings.zone, save("zone"), { placeholder: t("the controller's") })),
        button(t("Arrange Home…"), () => arrangeHome(app, draft)),
        ...["retain", "on-stop", "expose", "memory"].map((key) => table(form, key)),
      ];
  return [
    ...own,
    functions.length > 0 && h("h3", {}, t("Functions")),
    h("div", { class: "row" }, functions),
    h("h3", {}, t("On the diagram")),
    hint(t("Drag from an output to an input to wire them. Double-click an input to negate it.")),
    hint(t("Click a block for its form, and press Delete to remove it. Shift and drag selects several.")),
  ];
}

/**
 * Asks for a name, and puts the selected blocks into a function of that name.
 * @param {Draft} draft
 * @param {Gestures} gestures
 */
export async function makeFunction(draft, gestures) {
  const [ids, edit] = [gestures.selection.value?.ids, draft.editing()];
  const input = agreeing(h("input", { "aria-label": t("Name of the function"), autocomplete: "off" }));
  const content = [
    hint(t("The selected blocks go into it, and the wires to and from them become its pins.")),
    h("label", { class: "field" }, h("span", {}, t("Name")), input),
  ];
  if (!(await ask(t("Make a function"), content, { agree: t("Make it") }))) return;
  const made = await edit({ action: "extract", ids, name: input.value.trim() || "function" });
  if (made) gestures.select(made.allMade);
}

/**
 * @param {Form} form
 * @param {HTMLElement} description
 */
function functionFields(form, description) {
  const { checked, edit, refuse } = form;
  const rename = (/** @type {string} */ to) =>
    to ? edit({ action: "function", to }) : refuse(t("A function needs a name."));
  const remove = iconButton("trash", t("Delete this function"), () => edit({ action: "function", to: "" }));
  const add = (/** @type {string} */ to) => to && edit({ action: "parameter", to, value: "0" });
  return [
    h("div", { class: "row head" }, h("h2", { class: "spacer" }, t("Function")), remove),
    field(t("Name"), textInput("name", checked.inside.split("/").at(-1), rename)),
    description,
    h("h3", {}, TABLES.parameters),
    hint(t("Each use can give them its own values. These count where it does not.")),
    ...notices(checked.problems.filter(({ section, inside }) => section === "parameters" && inside === checked.inside)),
    ...checked.settings.parameters.map((/** @type {string[]} */ [name, value], /** @type {number} */ index) =>
      parameterRow(form, name, value, index),
    ),
    h(
      "div",
      { class: "row controls item" },
      textInput("add parameter", "", add, { placeholder: t("Add a parameter") }),
    ),
    table(form, "retain"),
  ];
}

/**
 * @param {Form} form
 * @param {string} name
 * @param {string} byDefault
 * @param {number} index
 */
function parameterRow({ draft, edit }, name, byDefault, index) {
  /** By its turn, the parameter may have another name. @param {{to?: string, value?: string}} change */
  const save = (change) =>
    edit(() => {
      const now = draft.checked.value?.settings.parameters[index]?.[0];
      return now && { action: "parameter", name: now, to: now, ...change };
    });
  return h(
    "div",
    { class: "row controls item" },
    textInput(`parameter ${index + 1}`, name, (to) => save({ to })),
    textInput(`parameter ${index + 1} default`, byDefault, (value) => save({ value })),
    iconButton("close", t("Remove {0}", name), () => edit({ action: "parameter", name, to: "" })),
  );
}
