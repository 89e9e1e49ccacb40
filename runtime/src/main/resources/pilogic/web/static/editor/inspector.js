import { button, fill, h } from "../dom.js";
import { t } from "../language.js";
import { iconButton } from "../shell/icons.js";
import { carryOver, checkbox, field, parameterControls, referable, SOURCES, textArea, textInput } from "./fields.js";
import { CONNECTORS, prose } from "./palette.js";
import { problemText } from "./problems.js";

/** @import { Child } from "../dom.js" */
/** @import { Checked, Draft, Figure, Inlet } from "./draft.js" */
/** @import { Gestures, Pin } from "./gestures.js" */
/** @import { BlockType } from "./palette.js" */

/** The form of whatever is selected, or else of the program itself. */
export class Inspector {
  element = h("aside", { class: "inspector", "aria-label": t("Properties") });
  #draft;
  #gestures;
  #types;
  #arrangeHome;
  #subject = "";
  #isPressed = false;
  #isOutdated = false;

  /**
   * @param {Draft} draft
   * @param {Gestures} gestures
   * @param {BlockType[]} types
   * @param {() => void} arrangeHome
   */
  constructor(draft, gestures, types, arrangeHome) {
    this.#arrangeHome = arrangeHome;
    this.#draft = draft;
    this.#gestures = gestures;
    this.#types = types;
    // A press saves the field before it. If that replaced the form, the click would be lost.
    this.element.onpointerdown = ({ target }) => (this.#isPressed = !(target instanceof HTMLSelectElement));
    this.element.onpointerup = this.element.onpointerleave = () =>
      setTimeout(() => {
        this.#isPressed = false;
        if (this.#isOutdated) this.show();
      });
  }

  /** Builds the form anew. The field that is being typed in keeps its text and its caret. */
  show() {
    const checked = this.#draft.checked.value;
    this.#isOutdated = this.#isPressed;
    if (!checked || this.#isPressed) return;
    const subject = JSON.stringify(this.#gestures.selection.value);
    const active = /** @type {HTMLInputElement} */ (document.activeElement);
    const isFocused = this.element.contains(active);
    if (isFocused && subject !== this.#subject) active.blur();
    // Chromium blurs a field that is being removed, which would save half a word.
    if (isFocused) active.onblur = null;
    fill(this.element, this.#form(checked), sources(checked));
    const twin = isFocused && subject === this.#subject && this.#named(active.name);
    if (twin) carryOver(active, twin);
    this.#subject = subject;
  }

  /** @param {string} name */
  #named(name) {
    return /** @type {HTMLInputElement | null} */ (this.element.querySelector(`[name="${CSS.escape(name ?? "")}"]`));
  }

  /**
   * @param {Checked} checked
   * @returns {Child[]}
   */
  #form(checked) {
    const { ids, wire } = this.#gestures.selection.value ?? { ids: [] };
    const figure = checked.figures.find(({ id }) => id === (wire?.id ?? ids[0]));
    if (!figure) return this.#programForm(checked);
    if (wire) return this.#wireForm(figure, wire);
    if (ids.length > 1)
      return [this.#head(t("{0} selected", ids.length)), hint(t("Drag one, or use the arrows, to move all."))];
    const type = this.#types.find(({ name }) => name === figure.type);
    const connector = figure.sort === "USE" ? undefined : CONNECTORS.find(({ name }) => name === figure.type);
    const problems = checked.problems
      .filter((problem) => problem.figure === figure.id)
      .map((problem) => h("p", { class: `notice ${problem.isError ? "danger" : "warning"}` }, problemText(problem)));
    if (figure.sort === "NOTE")
      return [this.#head(t("Note")), textArea("text", figure.fields.text, this.#saver(figure, "text"))];
    const about = type ?? connector;
    return [
      this.#head(about?.title ?? figure.type),
      ...problems,
      ...(connector ? this.#connectorFields(figure) : this.#blockFields(figure, type, checked)),
      about && h("h3", {}, t("What it does")),
      about && h("p", { class: "muted about" }, prose(about.behaviour)),
    ];
  }

  /** @param {Checked} checked */
  #programForm({ settings }) {
    const save = (/** @type {string} */ key) => (/** @type {string} */ value) =>
      this.#draft.edit({ action: "set", key, value });
    return [
      h("h2", {}, t("Program")),
      field("name", textInput("name", settings.name, save("name"))),
      field("description", textArea("description", settings.description, save("description"))),
      field("cycle", textInput("cycle", settings.cycle, save("cycle"), { placeholder: "10ms" })),
      field("zone", textInput("zone", settings.zone, save("zone"), { placeholder: t("the controller's") })),
      button(t("Arrange Home…"), this.#arrangeHome),
      h("h3", {}, t("On the diagram")),
      hint(t("Drag from an output to an input to wire them. Double-click an input to negate it.")),
      hint(t("Click a block for its form, and press Delete to remove it. Shift and drag selects several.")),
    ];
  }

  /**
   * @param {Figure} figure
   * @param {Pin} wire
   */
  #wireForm(figure, wire) {
    const inlet = figure.inlets.find(({ pin, index }) => pin === wire.pin && index === wire.index);
    return [this.#head(t("Wire to {0}", figure.id)), inlet && this.#pinField(figure, inlet)];
  }

  /** @param {Figure} figure */
  #connectorFields(figure) {
    const text = (/** @type {string} */ key) =>
      field(key, textInput(key, figure.fields[key], this.#saver(figure, key)));
    const isAnalog = /^(N?A|VW)/.test(figure.type);
    return [
      this.#idField(figure, "connector"),
      field("name", textInput("name", figure.heading, this.#saver(figure, "name"), { placeholder: t("one word") })),
      ...["label", ...(isAnalog ? ["unit", "decimals"] : []), "comment"].map(text),
      ...figure.inlets.map((inlet) => this.#pinField(figure, inlet)),
    ];
  }

  /**
   * @param {Figure} figure
   * @param {BlockType | undefined} type none for the use of a function
   * @param {Checked} checked
   */
  #blockFields(figure, type, checked) {
    const { fields } = figure;
    const scaleOf = (/** @type {string} */ name) => this.#draft.scales[`${figure.id}.${name}`];
    const inlets = figure.inlets.filter(({ carries }) => carries !== "REFERENCE");
    const last = inlets.at(-1);
    if (last?.source && inlets.length < (type?.pins[0].capacity ?? 0)) {
      inlets.push({ ...last, index: last.index + 1, source: "", isNegated: false });
    }
    const ofFunction = checked.functions.find(({ name }) => name.toLowerCase() === figure.type.toLowerCase());
    const parameters =
      type?.parameters.map((parameter) => {
        const { name, help, form } = parameter;
        const row = field(
          name,
          parameterControls(parameter, fields[name], this.#saver(figure, name), scaleOf(name)),
          prose(help),
        );
        row.classList.toggle("wide", form === "CAMS" || form === "LINES");
        return row;
      }) ??
      Object.entries(ofFunction?.parameters ?? {}).map(([key, byDefault]) => {
        const name = key.replaceAll("-", "_");
        return field(
          name,
          referable(
            name,
            fields[name.toLowerCase().replaceAll("_", "-")],
            this.#saver(figure, name),
            byDefault,
            scaleOf(name),
          ),
        );
      });
    /** @type {(key: string, label: string) => HTMLElement} */
    const trait = (key, label) =>
      field(
        key,
        checkbox(key, label, fields[key], (isOn) => this.#saver(figure, key)(isOn ? "true" : "")),
      );
    return [
      this.#idField(figure, "id"),
      parameters.length > 0 && h("h3", {}, t("Parameters")),
      ...parameters,
      inlets.length > 0 && h("h3", {}, t("Inputs")),
      ...inlets.map((inlet) =>
        this.#pinField(
          figure,
          inlet,
          type?.pins.find(({ name }) => name === inlet.pin),
        ),
      ),
      h("h3", {}, t("More")),
      !type?.alwaysRetains && trait("retain", t("over a power cut")),
      trait("protected", t("from operators")),
      ...[...(type?.family === "ANALOG" ? ["unit"] : []), "label", "comment"].map((key) =>
        field(key, textInput(key, fields[key], this.#saver(figure, key))),
      ),
    ];
  }

  /**
   * @param {Figure} figure
   * @param {string} label
   */
  #idField({ id }, label) {
    const rename = async (/** @type {string} */ to) => {
      const renamed = await this.#draft.edit({ action: "rename", id, to });
      if (!renamed) this.show();
      else if (!this.#gestures.selection.value?.ids.length) this.#gestures.select([renamed.made]);
    };
    return field(label, textInput(label, id, rename));
  }

  /**
   * Wiring for those who type.
   * @param {Figure} figure
   * @param {Inlet} inlet
   * @param {{capacity: number, help: string}} [described]
   */
  #pinField({ id }, { pin, index, carries, source, isNegated }, described) {
    const isListed = (described?.capacity ?? 1) > 1;
    const name = isListed ? `${pin} ${index + 1}` : pin || "source";
    /** @type {(to: string, negates: boolean) => unknown} */
    const wire = (to, negates) =>
      this.#draft.edit({ action: "wire", id, pin, index, source: to && (negates ? "not " : "") + to });
    const input = textInput(`${name} wire`, source, (to) => wire(to, isNegated), {
      list: SOURCES,
      placeholder: t("open"),
    });
    const negation =
      carries !== "ANALOG" && checkbox(`negate ${name}`, "not", isNegated, (isOn) => wire(input.value, isOn));
    return field(name, [input, negation], described && !isListed ? prose(described.help) : []);
  }

  /**
   * @param {Figure} figure
   * @param {string} key
   */
  #saver({ id }, key) {
    return async (/** @type {unknown} */ value) => {
      if (!(await this.#draft.edit({ action: "set", id, key, value }))) this.show();
    };
  }

  /** @param {string} title */
  #head(title) {
    const remove = iconButton("trash", t("Delete"), () => this.#gestures.remove());
    const close = iconButton("close", t("Close"), () => this.#gestures.select([]));
    return h("div", { class: "row head" }, h("h2", { class: "spacer" }, title), remove, close);
  }
}

/** @param {Checked} checked */
function sources({ figures }) {
  const options = figures.flatMap(({ heading, outlets }) =>
    outlets.map(({ source }) => h("option", { value: source }, source.startsWith(heading) ? "" : heading)),
  );
  return h("datalist", { id: SOURCES }, options, h("option", { value: "hi" }), h("option", { value: "lo" }));
}

/** @param {string} text */
function hint(text) {
  return h("p", { class: "muted" }, text);
}
