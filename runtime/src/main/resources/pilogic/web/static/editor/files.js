import { button, download, h } from "../dom.js";
import { t } from "../language.js";
import { ask } from "../shell/dialog.js";

/** @import { App } from "../app.js" */
/** @import { Draft } from "./draft.js" */

const EMPTY = "format: 1\nname: New program\n";
const MAX_BYTES = 8 * 1024 * 1024;

/** Where a draft comes from, and its way to the user's disk. Undo brings back whatever one of these replaces. */
export class Files {
  #app;
  #draft;
  #opened;
  #picker = h("input", { type: "file", accept: ".yaml,.yml,.json,.lsc,.lld,.lma,.mnp,.lnp", hidden: true });

  /**
   * @param {App} app
   * @param {Draft} draft
   * @param {() => void} opened is called when the draft has become another program
   */
  constructor(app, draft, opened) {
    this.#app = app;
    this.#draft = draft;
    this.#opened = opened;
    this.#picker.onchange = () => this.open(this.#picker.files?.[0]).then(() => (this.#picker.value = ""));
  }

  menu() {
    /** @type {[string, () => unknown][]} */
    const actions = [
      [t("New program"), () => this.#startFrom(EMPTY)],
      [t("Open a file…"), () => this.#picker.click()],
      [t("Start from an example…"), () => this.#chooseExample()],
      [t("Load the running program"), () => this.#draft.startFromRunning().then(this.#opened)],
      [t("Download"), () => this.#download()],
    ];
    const list = h("div", { class: "menu", popover: true });
    list.append(...actions.map(([title, action]) => button(title, action, { class: "quiet" })));
    list.onclick = () => list.hidePopover();
    const opener = h("button", {}, t("File ▾"));
    opener.popoverTargetElement = list;
    opener.onclick = () => {
      const { left, bottom } = opener.getBoundingClientRect();
      list.style.inset = `${bottom + 4}px auto auto ${left}px`;
    };
    return [opener, list, this.#picker];
  }

  /** @param {File | undefined} file */
  async open(file) {
    // Under an open dialog, the draft must stay the one whose changes the user is reading.
    if (!file || document.querySelector("dialog[open]")) return;
    if (file.size > MAX_BYTES) return this.#app.toast(t("{0} is too large: the limit is 8 MB", file.name), "danger");
    const path = `/api/draft/file?name=${encodeURIComponent(file.name)}`;
    /** @type {{text: string, board: string, warnings: string[]} | undefined} */
    const read = await this.#app.attempt(this.#app.request("POST", path, file));
    if (!read) return;
    await this.#startFrom(read.text);
    if (!read.warnings.length) return;
    ask(t("{0} is imported", file.name), [
      h("p", {}, t("Check these before it switches anything:")),
      h("ul", {}, ...read.warnings.map((warning) => h("li", {}, warning))),
      read.board && button(t("Download the board fragment"), () => download("board.yaml", read.board)),
    ]);
  }

  /** @param {string} text */
  async #startFrom(text) {
    await this.#draft.startFrom(text);
    this.#opened();
  }

  async #chooseExample() {
    /** @type {Record<string, {title: string, description: string, text: string}> | undefined} */
    const examples = await this.#app.attempt(this.#app.request("GET", "/api/examples"));
    if (!examples) return;
    const list = h("div", { class: "examples" });
    for (const { title, description, text } of Object.values(examples)) {
      const choose = () => this.#startFrom(text).then(() => list.closest("dialog")?.close());
      list.append(button([h("b", {}, title), h("span", { class: "muted" }, description)], choose, { class: "quiet" }));
    }
    ask(t("Start from an example"), [list]);
  }

  async #download() {
    await this.#draft.settled();
    const name = this.#draft.checked.value?.settings.name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-");
    download(`${name || "program"}.yaml`, this.#draft.text);
  }
}
