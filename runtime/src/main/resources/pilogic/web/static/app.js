import { request, signedOut } from "./api.js";
import { Commands } from "./commands.js";
import { Feed } from "./feed.js";
import { toast } from "./shell/toast.js";
import { Stream } from "./stream.js";

/** @import { Scales, Signal, State } from "./feed.js" */

/** @typedef {"anyone" | "viewer" | "resident" | "operator" | "admin"} Role */

/** @type {Role[]} */
const ROLES = ["anyone", "viewer", "resident", "operator", "admin"];
const RETRY_MS = 1000;

/**
 * What every view is given. A view's module exports `mount(element, app)`, which may return (a promise of) a function
 * that is called when the user leaves the view.
 */
export class App {
  /**
   * The latest scan.
   * @type {Feed<State>}
   */
  state = new Feed();

  /**
   * The running program's connectors; published anew whenever the program changes.
   * @type {Feed<Signal[]>}
   */
  signals = new Feed();

  /**
   * The decimals and units of its numbers, which are published just before.
   * @type {Feed<Scales>}
   */
  scales = new Feed();

  /**
   * False while the connection is lost. The shell then greys every view out.
   * @type {Feed<boolean>}
   */
  live = new Feed();

  /**
   * The signal that the user last asked about.
   * @type {Feed<string>}
   */
  question = new Feed();

  /**
   * Who is signed in. Without passwords, everyone is the admin.
   * @type {Feed<Role>}
   */
  role = new Feed();

  hasPasswords = false;
  request = request;
  toast = toast;
  commands = new Commands();

  #stream = new Stream(
    (state) => this.#receive(state),
    () => this.#lose(),
  );
  #tabs = new BroadcastChannel(`session ${location.pathname}`);
  #revision = "";

  constructor() {
    this.#tabs.onmessage = () => this.connect();
    signedOut.subscribe(() => this.connect());
  }

  /** Whether any terminal is real. A simulated board may have some too. */
  get hasRealTerminals() {
    return this.signals.value?.some((signal) => signal.bound) ?? false;
  }

  /** @param {Role} role */
  may(role) {
    return ROLES.indexOf(this.role.value ?? "anyone") >= ROLES.indexOf(role);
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

  /** @param {Parameters<Commands["send"]>} what */
  command(...what) {
    return this.commands.send(...what);
  }

  /**
   * @param {string} name
   * @param {string | number} value
   */
  set(name, value) {
    return this.commands.set(name, value);
  }

  /** @param {string} name */
  press(name) {
    return this.commands.press(name);
  }

  /** @param {string} name */
  letGo(name) {
    return this.commands.letGo(name);
  }

  /**
   * Opens the side sheet that tells why a signal has its value.
   * @param {string} signal a connector or a block's id
   */
  explain(signal) {
    this.question.publish(signal);
  }

  /** @param {string} password */
  async signIn(password) {
    await request("POST", "/api/session", { password });
    this.#tabs.postMessage("changed");
    await this.connect();
  }

  async signOut() {
    await request("DELETE", "/api/session");
    this.#tabs.postMessage("changed");
    await this.connect();
  }

  /** Learns who is signed in, and follows the controller if anyone is. */
  async connect() {
    const session = await request("GET", "/api/session").catch(() => this.#lose());
    if (!session) return void setTimeout(() => this.connect(), RETRY_MS);
    this.hasPasswords = session.hasPasswords;
    if (session.access === this.role.value) return;
    this.#revision = "";
    this.state.value = this.signals.value = undefined;
    if (session.access === "anyone") this.#stream.stop();
    else this.#stream.start();
    this.role.publish(session.access);
  }

  /** @param {State} state */
  #receive(state) {
    this.commands.follow(state);
    // The controller may have come back with another board, or other passwords.
    const revision = `${state.started} ${state.revision} ${state.board.wiring}`;
    if (revision !== this.#revision) this.#describe(revision);
    this.state.publish(state);
    if (!this.live.value) this.live.publish(true);
  }

  /** @param {string} revision */
  async #describe(revision) {
    this.#revision = revision;
    const asking = [request("GET", "/api/signals"), request("GET", "/api/scales"), this.connect()];
    const replies = await Promise.all(asking).catch(() => {});
    if (revision !== this.#revision) return;
    if (!replies) return void (this.#revision = "");
    this.scales.publish(replies[1]);
    this.signals.publish(replies[0]);
  }

  #lose() {
    this.commands.follow(undefined);
    if (this.live.value !== false) this.live.publish(false);
  }
}
