/**
 * One scan, as GET /api/state gives it.
 * @typedef {object} State
 * @property {"RUN" | "STOP"} mode
 * @property {Record<string, any>} scan
 * @property {number} time
 * @property {number} monotonic
 * @property {number} started differs after each restart
 * @property {{id: string, lines: string[], awaitsOk: boolean}[]} messages
 * @property {string} zone
 * @property {string} program
 * @property {string} revision
 * @property {{name: string, simulated: boolean, wiring: number}} board
 * @property {{trusted: boolean, source: string}} clock
 * @property {Record<string, number>} signals
 * @property {Record<string, Record<string, number>>} blocks
 * @property {Record<string, number>} forces
 * @property {string[]} blocked
 * @property {string[]} faults
 * @property {string[]} alarms
 * @property {{name: string, value: string, original: string}[]} overrides
 * @property {number} [elapsed] only in a sandbox, as is the next
 * @property {import("./panel/display.js").Screen} [screen]
 */

/**
 * A connector, as GET /api/signals lists it.
 * @typedef {object} Signal
 * @property {string} id
 * @property {string} name
 * @property {string} label
 * @property {string} unit
 * @property {number} decimals
 * @property {boolean} analog
 * @property {boolean} input
 * @property {boolean} used
 * @property {boolean} bound
 * @property {boolean} settable
 * @property {string | null} pin
 */

/** @typedef {{decimals: number, unit: string, isTime?: boolean}} Scale */
/** @typedef {Record<string, Scale | undefined>} Scales */

/**
 * What diagrams and benches show and operate: the controller, or a sandbox.
 * @typedef {object} Plant
 * @property {Feed<State>} state
 * @property {Feed<Signal[]>} signals
 * @property {(name: string, value: string | number) => Promise<unknown>} set
 * @property {(name: string) => Promise<unknown>} press
 * @property {(name: string) => Promise<unknown>} letGo
 */

/**
 * A value that others follow.
 * @template T
 */
export class Feed {
  /** @type {T | undefined} */
  value;
  /** @type {Set<(value: T) => void>} */
  #listeners = new Set();

  /**
   * Calls the listener with the present value, if there is one, and with each later one.
   * @param {(value: T) => void} listener
   * @returns {() => void} ends the subscription
   */
  subscribe(listener) {
    this.#listeners.add(listener);
    if (this.value !== undefined) listener(this.value);
    return () => void this.#listeners.delete(listener);
  }

  /** @param {T} value */
  publish(value) {
    this.value = value;
    for (const listener of [...this.#listeners]) listener(value);
  }
}
