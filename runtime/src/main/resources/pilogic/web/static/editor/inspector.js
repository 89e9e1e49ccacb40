import { button, fill, h } from "../dom.js";
import { t } from "../language.js";
import { iconButton } from "../shell/icons.js";
import { hint } from "./controls.js";
import { carryOver, isUnsaved, textArea } from "./fields.js";
import { blockFields, connectorFields, pinField, saver } from "./figure-form.js";
import { CONNECTORS, PORTS, prose } from "./palette.js";
import { notices } from "./problems.js";
import { makeFunction, programForm } from "./program-form.js";
import { lists, valuesOf } from "./signals.js";

/** @import { App } from "../app.js" */
/** @import { Child } from "../dom.js" */
/** @import { Scale, State } from "../feed.js" */
/** @import { Checked, Draft, Editing, Figure } from "./draft.js" */
/** @import { Gestures } from "./gestures.js" */
/** @import { BlockType } from "./palette.js" */

/**
 * What a form is built from.
 * @typedef {object} Form
 * @property {App} app
 * @property {Draft} draft
 * @property {Checked} checked a copy, which the form may change
 * @property {BlockType[]} types
 * @property {import("./signals.js").Signal[]} values
 * @property {State["overrides"]} overrides those that concern this diagram
 * @property {(signal: string) => Scale | undefined} scaleOf
 * @property {Editing} edit
 * @property {(reason: string) => void} refuse says why, and puts the form back
 */

/** Shows the form of whatever is selected, or else of the program itself. */
export class Inspector {
  element = h("aside", { class: "inspector", "aria-label": t("Properties") });
  #app;
  #draft;
  #gestures;
  #types;
  /** The serial of the selection whose form shows. */
  #subject = -1;
  #isPressed = false;
  /** Whether the list of a select may be open. */
  #isChoosing = false;
  #isOutdated = false;

  /**
   * @param {App} app
   * @param {Draft} draft
   * @param {Gestures} gestures
   * @param {BlockType[]} types
   */
  constructor(app, draft, gestures, types) {
    this.#app = app;
    this.#draft = draft;
    this.#gestures = gestures;
    this.#types = types;
    // A press saves the field before it. If that replaced the form, the click would be lost.
    this.element.onpointerdown = ({ target }) => {
      this.#isChoosing = target instanceof HTMLSelectElement;
      this.#isPressed = !this.#isChoosing;
    };
    this.element.onpointerup = this.element.onpointerleave = () =>
      setTimeout(() => {
        this.#isPressed = false;
        if (this.#isOutdated) this.show();
      });
    for (const name of ["focusout", "change", "keyup"]) {
      this.element.addEventListener(name, ({ target }) => {
        if (target instanceof HTMLSelectElement) this.#isChoosing = false;
        setTimeout(() => this.#isOutdated && this.show());
      });
    }
  }

  focus() {
    /** @type {HTMLElement | null} */ (this.element.querySelector("input, textarea"))?.focus();
  }

  /** Builds the form anew. The field that is being typed in keeps its text and its caret. */
  show() {
    const checked = this.#draft.checked.value;
    const subject = this.#gestures.selection.value?.serial ?? 0;
    const isSame = subject === this.#subject;
    const active = /** @type {HTMLInputElement} */ (document.activeElement);
    const isFocused = this.element.contains(active);
    // Neither half a time nor an open list can be carried over.
    const isInUse = this.#isChoosing || (active.type === "time" && isUnsaved(active));
    this.#isOutdated = this.#isPressed || (isSame && isFocused && isInUse);
    if (!checked || this.#isOutdated) return;
    // A form that lacked the edits which are still on their way would undo them with its next.
    if (this.#draft.isBusy) this.#draft.settled().then(() => this.show());
    if (this.#draft.isBusy && isSame) return;
    if (isFocused && !isSame) active.blur();
    // Chromium blurs a field that is being removed, which would save half a word.
    if (isFocused) active.onblur = null;
    const form = this.#formOf(checked);
    fill(this.element, this.#content(form), lists(checked, form.values));
    const twin = isFocused && isSame && this.#named(active.name);
    if (twin) carryOver(active, twin);
    if (!isSame) this.element.scrollTop = 0;
    this.#subject = subject;
  }

  /** @param {string} name */
  #named(name) {
    return /** @type {HTMLInputElement | null} */ (this.element.querySelector(`[name="${CSS.escape(name ?? "")}"]`));
  }

  /**
   * @param {Checked} checked
   * @returns {Form}
   */
  #formOf(checked) {
    const [app, draft, edit] = [this.#app, this.#draft, this.#draft.editing()];
    const ids = this.#gestures.selection.value?.ids;
    const figures = checked.figures.map((figure) => (figure.id === ids?.[0] ? structuredClone(figure) : figure));
    return {
      app,
      draft,
      checked: { ...checked, figures, settings: structuredClone(checked.settings) },
      types: this.#types,
      values: valuesOf(checked, this.#types),
      overrides: draft.isOther || checked.inside ? [] : (app.state.value?.overrides ?? []),
      scaleOf: (signal) => (checked.inside ? undefined : draft.scales[signal]),
      edit: (wanted) => edit(wanted).then((made) => made ?? void this.show()),
      refuse: (reason) => {
        app.toast(reason, "danger");
        setTimeout(() => this.show());
      },
    };
  }

  /**
   * @param {Form} form
   * @returns {Child[]}
   */
  #content(form) {
    const { ids = [], wire } = this.#gestures.selection.value ?? {};
    const figure = form.checked.figures.find(({ id }) => id === (wire?.id ?? ids[0]));
    if (!figure) return programForm(form);
    if (wire) {
      const inlet = figure.inlets.find(({ pin, index }) => pin === wire.pin && index === wire.index);
      return [this.#head(t("Wire to {0}", figure.id)), inlet && pinField(form, figure, inlet)];
    }
    if (ids.length === 1) return this.#figureForm(form, figure);
    return [
      this.#head(t("{0} selected", ids.length)),
      hint(t("Drag one, or use the arrows, to move all.")),
      button(t("Make a function of these…"), () => makeFunction(this.#draft, this.#gestures)),
    ];
  }

  /**
   * @param {Form} form
   * @param {Figure} figure
   */
  #figureForm(form, figure) {
    if (figure.sort === "NOTE") {
      return [this.#head(t("Note")), textArea("text", figure.fields.text, saver(form, figure, "text"))];
    }
    const isIt = (/** @type {{name: string}} */ { name }) => figure.sort !== "USE" && name === figure.type;
    const [type, connector] = [this.#types.find(isIt), [...CONNECTORS, ...PORTS].find(isIt)];
    const about = type ?? connector;
    return [
      this.#head(about?.title ?? figure.type),
      ...notices(form.checked.problems.filter((problem) => problem.figure === figure.id)),
      ...(connector ? connectorFields(form, figure) : blockFields(form, figure, type)),
      about && h("h3", {}, t("What it does")),
      about && h("p", { class: "muted about" }, prose(about.behaviour)),
    ];
  }

  /** @param {string} title */
  #head(title) {
    const remove = iconButton("trash", t("Delete"), () => this.#gestures.remove());
    const close = iconButton("close", t("Close"), () => this.#gestures.select([]));
    return h("div", { class: "row head" }, h("h2", { class: "spacer" }, title), remove, close);
  }
}
