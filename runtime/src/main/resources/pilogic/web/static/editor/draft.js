import { send } from "../api.js";
import { Feed } from "../feed.js";
import { language, t } from "../language.js";
import { DraftStore } from "./draft-store.js";

/** @import { App } from "../app.js" */

/** @typedef {{pin: string, index: number, carries: string, source: string, isNegated: boolean}} Inlet */

/**
 * @typedef {object} Figure
 * @property {string} id
 * @property {"GATE" | "BLOCK" | "USE" | "INPUT" | "OUTPUT" | "FLAG" | "NOTE"} sort
 * @property {string} type
 * @property {string} heading
 * @property {string} name as it was typed, where the heading is derived from that
 * @property {string | null} function the path of the one that it uses
 * @property {Record<string, any>} spelled its dates and cams as the routes have them
 * @property {Inlet[]} inlets
 * @property {{source: string, isAnalog: boolean}[]} outlets
 * @property {Record<string, any>} fields
 */

/**
 * @typedef {object} Problem
 * @property {string} message
 * @property {string | null} hint
 * @property {string | null} formHint the same, for those who see the forms and not the text
 * @property {number} [line]
 * @property {number} [column]
 * @property {boolean} isError
 * @property {string} inside the path of the function that it is in
 * @property {string | null} section
 * @property {string | null} figure only if that is in the diagram which is open
 */

/**
 * What POST /api/draft gives.
 * @typedef {object} Checked
 * @property {string} text
 * @property {string} made the figure that the edit added or renamed
 * @property {string[]} allMade
 * @property {string} [renamed] the id that `made` had before; the page adds this
 * @property {string} inside the path of the function that is open, or empty
 * @property {Record<string, string[]> | null} previews the lines of each message
 * @property {string} programName
 * @property {boolean} isValid
 * @property {Problem[]} problems
 * @property {Record<string, any>} settings texts, and tables as lists of pairs
 * @property {string | null} svg
 * @property {string | null} ladder
 * @property {boolean} prefersLadder
 * @property {import("../feed.js").Scales | null} scales none while it has errors
 * @property {Figure[]} figures
 * @property {{name: string, path: string, parameters: Record<string, string> | ""}[]} functions
 */

/**
 * @typedef {object} Version
 * @property {string} text
 * @property {string} base the revision that ran when this edit began, which alone it may replace
 * @property {boolean} isChanged
 * @property {boolean} [isOther] whether it began as another program than the running one
 * @property {boolean} [isAsOpened] whether it is still just that program, so that replacing it loses nothing
 * @property {string} [inside]
 */

/** @typedef {Record<string, any>} Edit */

/**
 * Makes one of the diagram's edits. A function is asked for it only when those before it have been made.
 * @typedef {(edit: Edit | (() => Edit | undefined)) => Promise<Checked | undefined>} Editing nothing if it was refused
 */

const MAX_UNDO = 200;

/** The text that is being edited, and its past. It outlives its tab. */
export class Draft {
  /** @type {Feed<Checked>} */
  checked = new Feed();

  /**
   * Those of the latest text that had no errors.
   * @type {import("../feed.js").Scales}
   */
  scales = {};
  /** @type {Version} */
  #now = { text: "", base: "", isChanged: false };
  /** @type {Version[]} */
  #past = [];
  /** @type {Version[]} */
  #future = [];
  /** Each change starts from the result of the one before. @type {Promise<unknown>} */
  #queue = Promise.resolve();
  #waiting = 0;
  /** Each brings an edit that was planned before a renaming up to date. @type {((edit: Edit) => Edit)[]} */
  #renamings = [];
  #store;
  #app;

  /**
   * @param {App} app
   * @param {string} [name] under which the browser keeps it
   * @param {string} [blank] a text to begin with, which makes it a draft apart from the controller's program
   */
  constructor(app, name = "draft", blank = undefined) {
    this.#app = app;
    this.name = name;
    this.blank = blank;
    this.isApart = blank !== undefined;
    this.#store = new DraftStore(name);
    if (blank !== undefined) this.#now = { ...this.#now, text: blank, isOther: true };
    addEventListener("beforeunload", (event) => this.#store.isSafe || event.preventDefault());
    this.#enqueue(async () => {
      const { version = this.#now, leftAt } = (await this.#store.take()) ?? {};
      this.#now = version;
      if (leftAt && !this.isApart)
        app.toast(t("Your unapplied draft of {0} is back.", new Date(leftAt).toLocaleString(language)));
    });
  }

  get text() {
    return this.#now.text;
  }

  get isChanged() {
    return this.#now.isChanged;
  }

  /** Whether replacing it would lose something. */
  get hasWork() {
    return this.isChanged && !this.#now.isAsOpened;
  }

  get isBusy() {
    return this.#waiting > 0;
  }

  get isOther() {
    return this.#now.isOther ?? false;
  }

  get isStale() {
    return this.#now.base !== this.#revision();
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** Resolves once every change so far has been made. */
  settled() {
    return this.#queue;
  }

  /** A draft without changes follows the running program. */
  refresh() {
    return this.#enqueue(async () => {
      const newer = this.isStale && (await running());
      if (newer && (!this.isChanged || newer.text === this.text)) this.#now = { ...newer, inside: this.#now.inside };
      this.#store.put(this.#now);
      if (this.checked.value?.text !== this.text) await this.#check();
    });
  }

  /** @type {Editing} */
  edit(edit) {
    return this.editing()(edit);
  }

  /**
   * For edits that name things as they are named now, whatever is renamed or opened before their turn.
   * @returns {Editing}
   */
  editing() {
    const [since, inside] = [this.#renamings.length, this.checked.value?.inside ?? ""];
    return (edit) =>
      this.#enqueue(async () => {
        const planned = typeof edit === "function" ? edit() : edit;
        return (
          planned &&
          this.#make(this.#renamings.slice(since).reduce((each, follow) => follow(each), { inside, ...planned }))
        );
      });
  }

  /** @param {string} inside the path of a function, or empty for the program */
  open(inside) {
    return this.#enqueue(async () => {
      if (inside === this.checked.value?.inside) return;
      this.#now = { ...this.#now, inside };
      await this.#check();
    });
  }

  /** @param {string} text as typed into this draft */
  type(text) {
    return this.#become(async () => ({ ...this.#now, text, isChanged: true, isAsOpened: false }));
  }

  /** @param {string} text of another program */
  startFrom(text) {
    return this.#become(async () => ({
      text,
      base: this.#revision(),
      isChanged: true,
      isOther: true,
      isAsOpened: true,
    }));
  }

  startFromRunning() {
    return this.#become(running);
  }

  /** @param {string} revision of the running program, which the user has now seen and chooses to replace */
  rebase(revision) {
    return this.#become(async () => ({ ...this.#now, base: revision }));
  }

  undo() {
    return this.#travel(true);
  }

  redo() {
    return this.#travel(false);
  }

  /**
   * Swaps the draft in, unless the controller runs something newer than its base.
   * @param {string} how the query that says what is kept of the running one
   */
  apply(how) {
    return this.#enqueue(async () => {
      const { text, base } = this.#now;
      const isOther = this.isOther;
      const { revision } = await this.#app.command("PUT", `/api/program?${how}`, new Blob([text]), {
        "If-Match": base,
      });
      // What led up to this draft may replace it in turn, which makes undo a way back.
      const follow = (/** @type {Version} */ version) =>
        version.base === base ? { ...version, base: revision, isChanged: true, isOther } : version;
      [this.#past, this.#future] = [this.#past.map(follow), this.#future.map(follow)];
      this.#now = { text, base: revision, isChanged: false, inside: this.#now.inside };
      await this.#check();
      return true;
    });
  }

  /** @param {Edit} edit */
  async #make(edit) {
    const { action, id, inside } = edit;
    // A new block under a running one's id would take over its state, and its operator's values.
    const mayAdd = !this.isOther && !inside && !/^(set|wire|move)$/.test(action);
    const avoid = mayAdd ? Object.keys(this.#app.state.value?.blocks ?? {}) : [];
    /** @type {Checked} */
    const checked = await this.#app.request("POST", "/api/draft", { text: this.text, edit: { ...edit, avoid } });
    this.#advance({ ...this.#now, text: checked.text, isChanged: true, isAsOpened: false, inside: checked.inside });
    if (action === "rename") {
      checked.renamed = id;
      this.#renamings.push((later) => (later.inside === inside ? withId(later, id, checked.made) : later));
    } else if (action === "function" && checked.inside) {
      this.#renamings.push((later) => (later.inside === inside ? { ...later, inside: checked.inside } : later));
    }
    this.#publish(checked);
    return checked;
  }

  /** @param {() => Promise<Version>} next */
  #become(next) {
    return this.#enqueue(async () => {
      this.#advance(await next());
      await this.#check();
    });
  }

  /** @param {Version} next */
  #advance(next) {
    if (next.text === this.text && next.base === this.#now.base) return;
    this.#past = [...this.#past.slice(1 - MAX_UNDO), this.#now];
    this.#future = [];
    this.#now = next;
  }

  /** @param {boolean} isBack */
  #travel(isBack) {
    return this.#enqueue(async () => {
      const [from, to] = isBack ? [this.#past, this.#future] : [this.#future, this.#past];
      const next = from.pop();
      if (!next) return;
      to.push(this.#now);
      this.#now = { ...next, isChanged: next.isChanged || next.base !== this.#revision() };
      await this.#check();
    });
  }

  async #check() {
    this.#store.put(this.#now);
    this.#publish(await this.#app.request("POST", "/api/draft", { text: this.text, inside: this.#now.inside ?? "" }));
  }

  /** @param {Checked} checked */
  #publish(checked) {
    this.#store.put(this.#now);
    this.scales = checked.scales ?? this.scales;
    this.checked.publish(checked);
  }

  #revision() {
    return this.isApart ? "" : (this.#app.state.value?.revision ?? "");
  }

  /**
   * @template T
   * @param {() => Promise<T>} step
   */
  #enqueue(step) {
    this.#waiting++;
    const result = this.#queue.then(() => this.#app.attempt(step())).finally(() => this.#waiting--);
    this.#queue = result;
    return result;
  }
}

/**
 * @param {Edit} edit
 * @param {string} from
 * @param {string} to
 */
function withId(edit, from, to) {
  const follow = (/** @type {string | undefined} */ id) => (id === from ? to : id);
  const source = edit.source?.replace(/[^ .]+(?=\.|$)/, follow);
  return { ...edit, id: follow(edit.id), ids: edit.ids?.map(follow), source };
}

/** @returns {Promise<Version>} */
async function running() {
  const response = await send("GET", "/api/program");
  const base = /(\w+)"$/.exec(response.headers.get("ETag") ?? "")?.[1] ?? "";
  return { text: await response.text(), base, isChanged: false };
}
