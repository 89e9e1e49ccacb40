import { ApiError, request, send } from "./api.js";
import { Feed } from "./feed.js";
import { t } from "./language.js";
import { toast } from "./shell/toast.js";

/** @import { State } from "./feed.js" */

/** The controller refuses a command that reaches it later than this after the click. */
const FRESH_MS = 3000;
const PATIENCE_MS = 7000;
const LEASE = "2s";
const RENEW_MS = 400;

/** What the page asks the controller to do. Each command is made soon or never, and a failure is shown. */
export class Commands {
  /**
   * How many have not been answered yet.
   * @type {Feed<number>}
   */
  pending = new Feed();

  /**
   * How far the controller's monotonic time is ahead of this page's, while it is heard from.
   * @type {number | undefined}
   */
  #lead;

  #endConnecting = () => {};

  /** Until a page that has just opened first hears of the controller, or of its absence. @type {Promise<void>} */
  #connecting = new Promise((resolve) => (this.#endConnecting = resolve));

  /** @type {Promise<unknown>} */
  #writes = Promise.resolve();

  /** @type {Map<string, number>} */
  #renewals = new Map();

  /** @param {State | undefined} state none once the connection is lost */
  follow(state) {
    this.#lead = state && state.monotonic - performance.now();
    this.#endConnecting();
  }

  /**
   * Shows what the controller has to say of the change, and throws if it fails.
   * @param {string} method
   * @param {string} path
   * @param {unknown} [body]
   * @param {Record<string, string>} [headers]
   * @param {number} [asked] when the user asked for it
   * @returns {Promise<any>}
   */
  async send(method, path, body, headers = {}, asked = performance.now()) {
    await this.#connecting;
    if (this.#lead === undefined || performance.now() > asked + FRESH_MS) {
      throw new ApiError(0, t("Not sent: the controller does not answer."));
    }
    const deadline = { "Pilogic-Deadline": String(Math.round(asked + this.#lead + FRESH_MS)) };
    // A program takes long to read, and a notice to be answered.
    const patience = body instanceof Blob || method === "POST" ? undefined : PATIENCE_MS;
    this.#count(1);
    try {
      const reply = await (await send(method, path, body, { ...deadline, ...headers }, patience)).json();
      for (const note of reply.notes ?? []) toast(note, "warning");
      return reply;
    } catch (failure) {
      if (failure instanceof ApiError && failure.status !== 0) throw failure;
      throw new ApiError(
        0,
        t("The controller did not answer. The command is not sent again: check whether it was carried out."),
      );
    } finally {
      this.#count(-1);
    }
  }

  /**
   * Writes go one at a time, so that a button's release never overtakes its press.
   * @param {string} name
   * @param {string | number} value
   * @param {string} [query]
   * @returns {Promise<unknown>} nothing if it failed
   */
  set(name, value, query = "") {
    const asked = performance.now();
    const path = `/api/signals/${encodeURIComponent(name)}${query}`;
    return (this.#writes = this.#writes.then(() => this.send("PUT", path, value, {}, asked).catch(complain)));
  }

  /**
   * A button may be running a motor. So the controller lets go by itself, unless it keeps hearing from this page.
   * @param {string} name
   */
  press(name) {
    const pressed = this.set(name, 1, `?lease=${LEASE}`);
    const renew = async () => {
      if (!(await pressed) || this.#renewals.get(name) !== timer) return;
      await request("PUT", `/api/leases/${encodeURIComponent(name)}`).catch((failure) => {
        if (this.#renewals.get(name) !== timer || failure.status === 0) return;
        this.#stopRenewing(name);
        complain(failure);
      });
    };
    this.#stopRenewing(name);
    const timer = setInterval(renew, RENEW_MS);
    this.#renewals.set(name, timer);
    return pressed;
  }

  /**
   * If this gets lost, the lease runs out.
   * @param {string} name
   */
  letGo(name) {
    this.#stopRenewing(name);
    return this.set(name, 0);
  }

  /** @param {string} name */
  #stopRenewing(name) {
    clearInterval(this.#renewals.get(name));
    this.#renewals.delete(name);
  }

  /** @param {number} change */
  #count(change) {
    this.pending.publish((this.pending.value ?? 0) + change);
  }
}

/** @param {Error} failure */
function complain(failure) {
  toast(failure.message, "danger");
}
