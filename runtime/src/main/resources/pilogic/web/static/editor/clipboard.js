import { t } from "../language.js";
import { write } from "./draft-store.js";

/** @import { App } from "../app.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Gestures } from "./gestures.js" */

/**
 * Copied figures are the text of their program and their ids, since only the controller can take that apart.
 * @typedef {{from: {text: string, inside: string}, ids: string[], size: {width: number, height: number}}} Clip
 */

const TYPE = "application/x-pilogic-figures";
const KEY = "copied figures";

/**
 * Copies, cuts and pastes figures. They reach other controllers' pages through the system's clipboard, which a button
 * may not read, and this controller's other tabs also through the browser's storage.
 */
export class Clipboard {
  #app;
  #draft;
  #gestures;

  /**
   * @param {App} app
   * @param {Draft} draft
   * @param {Gestures} gestures
   */
  constructor(app, draft, gestures) {
    this.#app = app;
    this.#draft = draft;
    this.#gestures = gestures;
  }

  get hasSelection() {
    return !!this.#gestures.selection.value?.ids.length;
  }

  get hasClip() {
    return localStorage.getItem(KEY) !== null;
  }

  /** @param {DataTransfer} [system] only during the browser's own command */
  copy(system) {
    const clip = this.#selected();
    if (!clip) return false;
    const text = JSON.stringify(clip);
    system?.setData(TYPE, text);
    system?.setData("text/plain", clip.ids.join(", "));
    const isKept = write(localStorage, KEY, text) || !!system;
    // An older copy in the system's clipboard would come before this one.
    if (!system) document.execCommand("copy");
    if (!isKept) this.#app.toast(t("This program is too large to copy from with the menu. Use Ctrl+C."), "danger");
    return isKept;
  }

  /** @param {DataTransfer} [system] */
  cut(system) {
    if (this.copy(system)) this.#gestures.remove();
  }

  /** @param {DataTransfer} [system] */
  paste(system) {
    const text = system?.getData(TYPE) || localStorage.getItem(KEY);
    if (text) this.#place(JSON.parse(text));
    else this.#app.toast(t("Nothing has been copied from a diagram yet."));
  }

  async duplicate() {
    await this.#draft.settled();
    const clip = this.#selected();
    if (clip) this.#place(clip);
  }

  /** @returns {Clip | undefined} */
  #selected() {
    const [checked, ids] = [this.#draft.checked.value, this.#gestures.selection.value?.ids];
    if (!checked || !ids?.length) return undefined;
    return { from: { text: checked.text, inside: checked.inside }, ids, size: this.#gestures.sizeOf(ids) };
  }

  /** @param {Clip} clip */
  #place({ from, ids, size }) {
    this.#gestures.place({ action: "paste", from, ids }, undefined, size);
  }
}
