import { button, h } from "../dom.js";
import { withUnit } from "../format.js";
import { t } from "../language.js";
import { checkbox, field, isOn, textArea, textInput } from "./fields.js";
import { prose } from "./palette.js";
import { parameterControls } from "./parameters.js";
import { LISTS } from "./signals.js";
import { rowOf } from "./tables.js";

/** @import { Child } from "../dom.js" */
/** @import { Figure, Inlet } from "./draft.js" */
/** @import { Save } from "./fields.js" */
/** @import { Form } from "./inspector.js" */
/** @import { BlockType, Parameter } from "./palette.js" */

/** A block's own help for these tells how to write them. @type {Record<string, string | undefined>} */
const HELP = {
  "CAMS cams": t("Either time of a period may be left empty"),
  "LINES lines": t("The list beside a line puts a live value into it"),
  "DATE on": t("The first day"),
  "DATE off": t("The day after the last"),
};
const LABELS = { label: t("Label"), unit: t("Unit"), decimals: t("Decimals") };

/**
 * @param {Form} form
 * @param {Figure} figure
 * @returns {Child[]}
 */
export function connectorFields(form, figure) {
  const { id, type } = figure;
  const pins = figure.inlets.map((inlet) => pinField(form, figure, inlet));
  if (/^(in|out)$/.test(type))
    return [field(t("Name"), textInput("name", figure.name, renamer(form, figure))), ...pins];
  const [retained, inStop] = ["retain", "on-stop"].map((key) => rowOf(form, key, figure));
  const isAnalog = /^(N?A|VW)/.test(type);
  const described = form.checked.inside
    ? []
    : [
        nameField("name", figure, saver(form, figure, "name")),
        ...texts(form, figure, isAnalog ? ["label", "unit", "decimals"] : ["label"]),
      ];
  return [
    field(t("Connector"), textInput("connector", id, renamer(form, figure))),
    ...described,
    ...pins,
    pins.length > 0 &&
      type !== "X" &&
      field(
        t("Retain"),
        checkbox("retain", t("over a power cut"), !!retained.row, (keeps) => retained.save(keeps ? "" : undefined)),
      ),
    /AQ$/.test(type) &&
      field(
        t("In STOP"),
        textInput("on-stop", inStop.row?.[1], (value) => inStop.save(value || undefined), {
          placeholder: t("its last value"),
        }),
      ),
  ];
}

/**
 * @param {Form} form
 * @param {Figure} figure
 * @param {BlockType | undefined} type none for the use of a function
 * @returns {Child[]}
 */
export function blockFields(form, figure, type) {
  const { fields, function: used } = figure;
  const inlets = figure.inlets.filter(({ carries }) => carries !== "REFERENCE");
  const last = inlets.at(-1);
  if (last?.source && inlets.length < (type?.pins[0].capacity ?? 0)) {
    inlets.push({ ...last, index: last.index + 1, source: "", isNegated: false });
  }
  const parameters = type?.parameters ?? parametersOfUse(form, figure);
  /** @type {(key: string, title: string, label: string) => HTMLElement} */
  const trait = (key, title, label) =>
    field(
      title,
      checkbox(key, label, fields[key], (isTicked) => saver(form, figure, key)(isTicked ? "true" : "")),
    );
  const isGuess = isOn(fields.unconfirmed);
  return [
    isGuess && confirmation(form, figure),
    nameField("id", figure, renamer(form, figure)),
    used && button(t("Open the function"), () => form.draft.open(used)),
    parameters.length > 0 && h("h3", {}, t("Parameters")),
    ...parameters.map((parameter) => parameterField(form, figure, parameter)),
    inlets.length > 0 && h("h3", {}, t("Inputs")),
    ...inlets.map((inlet) =>
      pinField(
        form,
        figure,
        inlet,
        type?.pins.find(({ name }) => name === inlet.pin),
      ),
    ),
    h("h3", {}, t("More")),
    !type?.alwaysRetains && trait("retain", t("Retain"), t("over a power cut")),
    trait("protected", t("Protected"), t("from operators")),
    ...texts(form, figure, type?.family === "ANALOG" ? ["unit", "label"] : ["label"]),
    !isGuess && field(t("Type"), replacement(form, figure)),
  ];
}

/**
 * Wiring for those who type.
 * @param {Form} form
 * @param {Figure} figure
 * @param {Inlet} inlet
 * @param {{capacity: number, help: string}} [described]
 */
export function pinField({ edit }, { id }, { pin, index, carries, source, isNegated }, described) {
  const isListed = (described?.capacity ?? 1) > 1;
  const name = isListed ? `${pin} ${index + 1}` : pin || "source";
  function wire() {
    const typed = input.value.trim();
    edit({ action: "wire", id, pin, index, source: isNegated ? `not ${typed.replace(/^not\s+/i, "")}` : typed });
  }
  const input = textInput(`${name} wire`, source, wire, { list: LISTS.sources, placeholder: t("open") });
  /** @param {boolean} isTicked */
  function negate(isTicked) {
    isNegated = isTicked;
    wire();
  }
  const negation = carries !== "ANALOG" && checkbox(`negate ${name}`, "not", isNegated, negate);
  return field(pin ? name : t("Source"), [input, negation], described && !isListed ? prose(described.help) : []);
}

/**
 * @param {Form} form
 * @param {Figure} figure
 * @param {string} key
 * @returns {Save}
 */
export function saver({ edit }, { id }, key) {
  return (value) => edit({ action: "set", id, key, value });
}

/**
 * @param {Form} form
 * @param {Figure} figure
 * @param {Parameter} parameter
 */
function parameterField(form, figure, parameter) {
  const { name, byDefault, takesReference } = parameter;
  const help = HELP[`${parameter.form} ${name}`] ?? parameter.help;
  const value = figure.fields[name.toLowerCase().replaceAll("_", "-")];
  const row = field(
    name,
    parameterControls(form, figure, parameter, value, saver(form, figure, name)),
    help ? prose(help) : [],
  );
  row.classList.toggle("wide", /CAMS|LINES|DATE/.test(parameter.form));
  if (form.checked.inside && takesReference && typeof value !== "object") {
    // What was typed just before is the default, so it is looked up only in its turn.
    const share = () => {
      const now = form.draft.checked.value?.figures.find(({ id }) => id === figure.id)?.fields[name] ?? value;
      return {
        action: "parameter",
        id: figure.id,
        key: name,
        to: name.replaceAll("-", "_"),
        value: now ?? byDefault ?? "0",
      };
    };
    row.append(
      h(
        "small",
        {},
        button(t("Let each use set {0}", name), () => form.edit(share), { class: "link" }),
      ),
    );
  }
  row.append(...overrides(form, figure, parameter));
  return row;
}

/**
 * What the controller runs with in place of the program's value.
 * @param {Form} form
 * @param {Figure} figure
 * @param {Parameter} parameter
 */
function overrides(form, figure, { name, form: kind }) {
  const prefix = `${figure.id}.`;
  return form.overrides
    .filter((each) => each.name.startsWith(prefix))
    .map((each) => ({ ...each, member: each.name.slice(prefix.length) }))
    .filter(({ member }) => member === name || (kind === "CAMS" && /^(days|on|off)\d+$/.test(member)))
    .map(({ name: signal, member, value }) =>
      h(
        "small",
        { class: "notice warning override" },
        t(
          "An operator has set {0} to {1}. That holds until you apply another value.",
          member,
          withUnit(value, form.scaleOf(signal)),
        ),
        member === name &&
          button(t("Take it into the draft"), () => saver(form, figure, name)(value), { class: "link" }),
      ),
    );
}

/**
 * @param {Form} form
 * @param {Figure} use
 * @returns {Parameter[]}
 */
function parametersOfUse({ checked }, use) {
  const used = checked.functions.find(({ path }) => path === use.function);
  return Object.entries(used?.parameters ?? {}).map(([key, byDefault]) => ({
    name: key.replaceAll("-", "_"),
    help: "",
    form: /^\d.*[smhd]$/.test(byDefault) ? "TIME" : "NUMBER",
    choices: [],
    range: "",
    byDefault,
    starter: "",
    takesReference: true,
  }));
}

/**
 * @param {Form} form
 * @param {Figure} figure whose type an import had to guess
 */
function confirmation(form, figure) {
  return h(
    "div",
    { class: "unconfirmed" },
    h(
      "p",
      {},
      t(
        "Compare its type, inputs and parameters with the original. The program cannot run until you confirm or replace it.",
      ),
    ),
    h(
      "div",
      { class: "row" },
      button(t("Confirm"), () => saver(form, figure, "unconfirmed")(""), { class: "primary" }),
      replacement(form, figure),
    ),
  );
}

/**
 * @param {Form} form
 * @param {Figure} figure
 */
function replacement({ types, edit }, { id, type: present }) {
  const options = types
    .filter(({ name }) => name !== present)
    .map(({ name, title }) => h("option", { value: name }, title));
  const title = t("Replace with…");
  const choice = h("select", { class: "replacement", "aria-label": title }, h("option", { value: "" }, title), options);
  choice.onchange = () => edit({ action: "retype", id, type: choice.value });
  return choice;
}

/**
 * Takes any text, and shows the word that stands for it in formulas and on the network.
 * @param {string} key
 * @param {Figure} figure
 * @param {Save} save
 */
function nameField(key, { name, heading }, save) {
  return field(t("Name"), textInput(key, name, save), name === heading ? [] : [t("Its id is {0}", heading)]);
}

/**
 * @param {Form} form
 * @param {Figure} figure
 * @param {(keyof typeof LABELS)[]} keys
 */
function texts(form, figure, keys) {
  return [
    ...keys.map((key) => field(LABELS[key], textInput(key, figure.fields[key], saver(form, figure, key)))),
    field(t("Comment"), textArea("comment", figure.fields.comment, saver(form, figure, "comment"))),
  ];
}

/**
 * @param {Form} form
 * @param {Figure} figure
 * @returns {Save}
 */
function renamer({ edit }, { id }) {
  return (to) => edit({ action: "rename", id, to });
}
