import { request, urlOf } from "./api.js";
import { Feed } from "./feed.js";
import { toast } from "./shell/toast.js";

/** @import { Signal, State } from "./feed.js" */

/** The controller sends at least one event a second, so a longer silence is a lost connection. */
const SILENCE_MS = 3000;
const RETRY_MS = 1000;

/**
 * What every view is given. A view's module exports `mount(element, app)`, which may return (a promise of) a
 * function that is called when the user leaves the view.
 */
export class App {
  /** The latest scan. @type {Feed<State>} */
  state = new Feed();
  /** The running program's connectors; published anew whenever the program changes. @type {Feed<Signal[]>} */
  signals = new Feed();
  /** False while the connection is lost. The shell then greys every view out. @type {Feed<boolean>} */
  live = new Feed();
  /** The signal that the user last asked about. @type {Feed<string>} */
  question = new Feed();
  /** Whether this user may see and change the program. @type {Feed<boolean>} */
  isAdmin = new Feed();

  request = request;
  toast = toast;

  /** @type {EventSource | undefined} */
  #events;
  #watchdog = 0;
  #revision = "";
  #writes = Promise.resolve();

  /** @param {"viewer" | "resident" | "operator" | "admin"} role */
  may(role) {
    return role !== "admin" || Boolean(this.isAdmin.value);
  }

  /** Whether any terminal is real. A simulated board may have some too. */
  get hasRealTerminals() {
    return this.signals.value?.some((signal) => signal.bound) ?? false;
  }

  /**
   * Waits for an action, and shows the reason if it fails.
   * @template T
   * @param {Promise<T>} action
   * @returns {Promise<T | undefined>}
   */
  attempt(action) {
    return action.catch((failure) => void toast(failure.message, "danger"));
  }

  /**
   * Changes something, and shows what the controller has to say of it.
   * @param {Parameters<typeof request>} what
   */
  async command(...what) {
    const reply = await request(...what);
    for (const note of reply.notes ?? []) toast(note, "warning");
    return reply;
  }

  /**
   * Sets a signal. Writes go one at a time, so that a button's release never overtakes its press.
   * @param {string} name
   * @param {string | number} value
   */
  set(name, value) {
    const write = () => this.attempt(this.command("PUT", `/api/signals/${encodeURIComponent(name)}`, value));
    return (this.#writes = this.#writes.then(write));
  }

  /**
   * Ends the press of a button. That may be running a motor, so this keeps trying while the controller is away.
   * @param {string} name
   */
  letGo(name) {
    /** @returns {Promise<void>} */
    const write = () =>
      request("PUT", `/api/signals/${encodeURIComponent(name)}`, 0).catch((failure) => {
        if (failure.status !== 0 && failure.status < 500) return toast(failure.message, "danger");
        return new Promise((wake) => setTimeout(wake, RETRY_MS)).then(write);
      });
    return (this.#writes = this.#writes.then(write));
  }

  /**
   * Opens the side sheet that tells why a signal has its value.
   * @param {string} signal a connector or a block's id
   */
  explain(signal) {
    this.question.publish(signal);
  }

  connect() {
    this.#events = new EventSource(urlOf("/api/events"));
    this.#events.onmessage = (event) => this.#receive(JSON.parse(event.data));
    this.#events.onerror = () => this.#lose();
    this.#after(2 * SILENCE_MS, () => this.#lose());
  }

  /** @param {State} state */
  #receive(state) {
    this.#after(SILENCE_MS, () => this.#lose());
    if (state.revision !== this.#revision) this.#describe(state.revision);
    this.state.publish(state);
    if (!this.live.value) this.live.publish(true);
  }

  /** @param {string} revision */
  async #describe(revision) {
    this.#revision = revision;
    const replies = await Promise.all([request("GET", "/api/signals"), request("GET", "/api/login")]).catch(() => {});
    if (revision !== this.#revision) return;
    if (!replies) return void (this.#revision = "");
    const [signals, { access }] = replies;
    this.signals.publish(signals);
    if (this.isAdmin.value !== (access === "admin")) this.isAdmin.publish(access === "admin");
  }

  #lose() {
    this.#events?.close();
    // The controller may come back with another board.
    this.#revision = "";
    if (this.live.value !== false) this.live.publish(false);
    this.#after(RETRY_MS, () => this.connect());
  }

  /**
   * @param {number} delay
   * @param {() => void} action
   */
  #after(delay, action) {
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(action, delay);
  }
}
