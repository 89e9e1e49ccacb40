import { button, download, h } from "../dom.js";
import { t } from "../language.js";
import { ask } from "../shell/dialog.js";
import { menu } from "./controls.js";

/** @import { App } from "../app.js" */
/** @import { Draft, Edit } from "./draft.js" */

/** @typedef {{text: string, board: string, warnings: string[]}} Read */

const EMPTY = "format: 1\nname: New program\n";
const MAX_BYTES = 8 * 1024 * 1024;

/** Where a draft comes from, and its way to the user's disk. Undo brings back whatever one of these replaces. */
export class Files {
  #app;
  #draft;
  #place;
  #opened;
  #picker = h("input", { type: "file", accept: ".yaml,.yml,.json,.lsc,.lld,.lma,.mnp,.lnp", hidden: true });
  #isPickingFunction = false;

  /**
   * @param {App} app
   * @param {Draft} draft
   * @param {(edit: Edit) => Promise<unknown>} place makes an edit that adds to the diagram
   * @param {() => void} opened is called when the draft has become another program
   */
  constructor(app, draft, place, opened) {
    this.#app = app;
    this.#draft = draft;
    this.#place = place;
    this.#opened = opened;
    this.#picker.onchange = async () => {
      const [file, isFunction] = [this.#picker.files?.[0], this.#isPickingFunction];
      this.#isPickingFunction = false;
      if (file) await this.#take(file, isFunction);
      this.#picker.value = "";
    };
  }

  menu() {
    const pick = (/** @type {boolean} */ isFunction) => () => {
      this.#isPickingFunction = isFunction;
      this.#picker.click();
    };
    const actions = [
      { title: t("New program"), run: () => this.#startFrom(EMPTY) },
      { title: t("Open a file…"), run: pick(false) },
      { title: t("Add a function from a file…"), run: pick(true) },
      { title: t("Start from an example…"), run: () => this.#chooseExample() },
      { title: t("Load the running program"), run: () => this.loadRunning() },
      { title: t("Download"), run: () => this.#download() },
    ];
    return [...menu(t("File ▾"), actions), this.#picker];
  }

  /** @param {File} file a function of LOGO!Soft Comfort's joins the draft, and a program takes its place */
  drop(file) {
    return this.#take(file, /\.lma$/i.test(file.name));
  }

  async loadRunning() {
    if (await this.#mayReplace()) await this.#draft.startFromRunning().then(this.#opened);
  }

  /**
   * @param {File} file
   * @param {boolean} isFunction
   */
  async #take(file, isFunction) {
    if (file.size > MAX_BYTES) return this.#app.toast(t("{0} is too large: the limit is 8 MB", file.name), "danger");
    const path = `/api/draft/file?name=${encodeURIComponent(file.name)}`;
    /** @type {Read | undefined} */
    const read = await this.#app.attempt(this.#app.request("POST", path, file));
    if (!read) return;
    const { text, board, warnings } = read;
    const isTaken = await (isFunction ? this.#place({ action: "include", from: { text } }) : this.#startFrom(text));
    if (!isTaken || !warnings.length) return;
    ask(t("{0} is imported", file.name), [
      h("p", {}, t("Check these before it switches anything:")),
      h("ul", {}, ...warnings.map((warning) => h("li", {}, warning))),
      board && button(t("Download the board fragment"), () => download("board.yaml", board)),
    ]);
  }

  /** @param {string} text */
  async #startFrom(text) {
    if (!(await this.#mayReplace())) return false;
    await this.#draft.startFrom(text);
    this.#opened();
    return true;
  }

  async #mayReplace() {
    await this.#draft.settled();
    if (!this.#draft.hasWork) return true;
    const content = [
      h(
        "p",
        {},
        t("Your draft has changes that are not applied. Undo brings them back until you reload or close this tab."),
      ),
      button(t("Download the draft"), () => this.#download()),
    ];
    return ask(t("Replace your draft?"), content, { agree: t("Replace it"), tone: "danger" });
  }

  async #chooseExample() {
    /** @type {Record<string, {title: string, description: string, text: string}> | undefined} */
    const examples = await this.#app.attempt(this.#app.request("GET", "/api/examples"));
    if (!examples) return;
    const list = h("div", { class: "examples" });
    for (const { title, description, text } of Object.values(examples)) {
      const choose = () => this.#startFrom(text).then((isTaken) => isTaken && list.closest("dialog")?.close());
      list.append(button([h("b", {}, title), h("span", { class: "muted" }, description)], choose, { class: "quiet" }));
    }
    ask(t("Start from an example"), [list]);
  }

  async #download() {
    await this.#draft.settled();
    const name = this.#draft.checked.value?.programName.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-");
    download(`${name || "program"}.yaml`, this.#draft.text);
  }
}
