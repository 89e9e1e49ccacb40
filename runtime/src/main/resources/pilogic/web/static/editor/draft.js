import { send } from "../api.js";
import { Feed } from "../feed.js";

/** @import { App } from "../app.js" */

/** @typedef {{pin: string, index: number, carries: string, source: string, isNegated: boolean}} Inlet */

/**
 * @typedef {object} Figure
 * @property {string} id
 * @property {"GATE" | "BLOCK" | "USE" | "INPUT" | "OUTPUT" | "FLAG" | "NOTE"} sort
 * @property {string} type
 * @property {string} heading
 * @property {Inlet[]} inlets
 * @property {{source: string, isAnalog: boolean}[]} outlets
 * @property {Record<string, any>} fields
 */

/** @typedef {{message: string, hint: string | null, line?: number, isError: boolean, figure: string | null}} Problem */

/**
 * What POST /api/draft gives.
 * @typedef {object} Checked
 * @property {string} text
 * @property {string} made the figure that the edit added or renamed
 * @property {boolean} isValid
 * @property {Problem[]} problems
 * @property {Record<string, string>} settings
 * @property {string | null} svg
 * @property {import("../feed.js").Scales | null} scales none while it has errors
 * @property {Figure[]} figures
 * @property {{name: string, parameters: Record<string, string> | ""}[]} functions
 */

/**
 * @typedef {object} Version
 * @property {string} text
 * @property {string} base the revision that ran when this edit began, which alone it may replace
 * @property {boolean} isChanged
 * @property {boolean} [isOther] whether it began as another program than the running one
 */

const MAX_UNDO = 200;
const STORAGE_KEY = "draft";

/** The text that is being edited, and its past. It outlives a reload of the page. */
export class Draft {
  /** @type {Feed<Checked>} */
  checked = new Feed();

  /**
   * Those of the latest text that had no errors.
   * @type {import("../feed.js").Scales}
   */
  scales = {};
  /** @type {Version} */
  #now = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "null") ?? { text: "", base: "", isChanged: false };
  /** @type {Version[]} */
  #past = [];
  /** @type {Version[]} */
  #future = [];
  /** Each change starts from the result of the one before. @type {Promise<unknown>} */
  #queue = Promise.resolve();
  #app;

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
    addEventListener("beforeunload", (event) => this.isChanged && event.preventDefault());
  }

  get text() {
    return this.#now.text;
  }

  get isChanged() {
    return this.#now.isChanged;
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
      if (!this.isChanged && this.isStale) this.#now = await running();
      if (this.checked.value?.text !== this.text) await this.#check();
    });
  }

  /**
   * Makes one of the diagram's edits.
   * @param {Record<string, unknown>} edit
   * @returns {Promise<Checked | undefined>} nothing if it was refused
   */
  edit(edit) {
    return this.#enqueue(async () => {
      const checked = await this.#app.request("POST", "/api/draft", { text: this.text, edit });
      this.#advance({ ...this.#now, text: checked.text, isChanged: true });
      this.#publish(checked);
      return checked;
    });
  }

  /** @param {string} text as typed into this draft */
  type(text) {
    return this.#become(async () => ({ ...this.#now, text, isChanged: true }));
  }

  /** @param {string} text of another program */
  startFrom(text) {
    return this.#become(async () => ({ text, base: this.#revision(), isChanged: true, isOther: true }));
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
      this.#now = { text, base: revision, isChanged: false };
      await this.#check();
      return true;
    });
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
    this.#keep();
    this.#publish(await this.#app.request("POST", "/api/draft", { text: this.text }));
  }

  /** @param {Checked} checked */
  #publish(checked) {
    this.#keep();
    this.scales = checked.scales ?? this.scales;
    this.checked.publish(checked);
  }

  #keep() {
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify(this.#now));
    } catch {
      // Too large for the browser's storage: an older draft must not come back in its place.
      sessionStorage.removeItem(STORAGE_KEY);
    }
  }

  #revision() {
    return this.#app.state.value?.revision ?? "";
  }

  /**
   * @template T
   * @param {() => Promise<T>} step
   */
  #enqueue(step) {
    const result = this.#queue.then(() => this.#app.attempt(step()));
    this.#queue = result;
    return result;
  }
}

/** @returns {Promise<Version>} */
async function running() {
  const response = await send("GET", "/api/program");
  const base = /(\w+)"$/.exec(response.headers.get("ETag") ?? "")?.[1] ?? "";
  return { text: await response.text(), base, isChanged: false };
}
