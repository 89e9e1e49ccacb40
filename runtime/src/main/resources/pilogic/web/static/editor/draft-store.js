/** @import { Version } from "./draft.js" */

/** @typedef {Version & {format: number, key: string, time: number}} Stored */

const FORMAT = 1;
const ROLL_CALL_MS = 300;

/** Keeps each tab's draft in the browser. One with unapplied work outlives its tab, and the next tab takes it over. */
export class DraftStore {
  /** False if the browser had no room for the latest unapplied work. */
  isSafe = true;
  #name;
  #prefix;
  #key;
  #tabs;
  /** @type {Version | undefined} */
  #latest;

  /** @param {string} name drafts of different names never meet */
  constructor(name) {
    this.#name = name;
    this.#prefix = `${name} ${location.pathname} `;
    this.#key = `${this.#prefix}${Date.now()} ${Math.random()}`;
    this.#tabs = new BroadcastChannel(this.#prefix);
    this.#tabs.addEventListener("message", ({ data }) => data === "who" && this.#tabs.postMessage(this.#key));
    // A tab that was asleep at the roll call, or has been duplicated, still needs its own copy.
    addEventListener("storage", ({ key, newValue }) => {
      if (key === this.#key && newValue === null && this.#latest) this.put(this.#latest);
    });
  }

  /** @returns {Promise<{version: Version, leftAt?: number} | undefined>} with a time if a closed tab left it */
  async take() {
    const own = read(sessionStorage, this.#name);
    const left = own?.isChanged ? undefined : await this.#left();
    const version = left ?? own;
    if (!version) return undefined;
    localStorage.removeItem(version.key);
    this.put(version);
    return { version, leftAt: left?.time };
  }

  /** @param {Version} version */
  put(version) {
    this.#latest = version;
    const stored = JSON.stringify({ ...version, format: FORMAT, key: this.#key, time: Date.now() });
    write(sessionStorage, this.#name, stored);
    if (!version.isChanged) localStorage.removeItem(this.#key);
    this.isSafe = !version.isChanged || write(localStorage, this.#key, stored);
  }

  /** The newest draft that no open tab owns. */
  async #left() {
    const keys = new Set(Object.keys(localStorage).filter((key) => key.startsWith(this.#prefix)));
    if (!keys.size) return undefined;
    const strike = (/** @type {MessageEvent} */ { data }) => keys.delete(data);
    this.#tabs.addEventListener("message", strike);
    this.#tabs.postMessage("who");
    await new Promise((done) => setTimeout(done, ROLL_CALL_MS));
    this.#tabs.removeEventListener("message", strike);
    const drafts = [...keys].flatMap((key) => read(localStorage, key) ?? []);
    return drafts.sort((one, other) => other.time - one.time).at(0);
  }
}

/**
 * @param {Storage} storage
 * @param {string} key
 * @returns {Stored | undefined}
 */
function read(storage, key) {
  try {
    const stored = JSON.parse(storage.getItem(key) ?? "");
    return typeof stored.text === "string" && (stored.format ?? FORMAT) === FORMAT ? stored : undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {Storage} storage
 * @param {string} key
 * @param {string} text
 */
export function write(storage, key, text) {
  try {
    storage.setItem(key, text);
    return true;
  } catch {
    // Too large for the browser: what was there before must not come back in its place.
    storage.removeItem(key);
    return false;
  }
}
