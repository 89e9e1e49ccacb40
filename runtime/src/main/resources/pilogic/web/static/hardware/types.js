/** @typedef {Record<string, string | string[]>} Keys */
/** @typedef {{outputs: string[], "dead-time"?: string}} Interlock */

/**
 * A board file, as the forms edit it.
 * @typedef {{chips: Record<string, Keys>, pins: Record<string, Keys>, interlocks: Interlock[]}} Wiring
 */

/**
 * @typedef {object} Terminal
 * @property {string} id
 * @property {string} chip
 * @property {string} place
 * @property {string} headerPin
 * @property {string} settings
 * @property {boolean} input
 * @property {boolean} analog
 * @property {number} safe
 */

/**
 * @typedef {object} Board
 * @property {string} name
 * @property {{number: number, name: string, users: string[]}[]} header
 * @property {{name: string, type: string, at: string}[]} chips
 * @property {Terminal[]} terminals
 * @property {Wiring} document
 * @property {string} text
 */

/** @typedef {Board & {revision: string, simulated: boolean, rehearsed: boolean, fromThePage: boolean, earlier: Wiring[]}} Running */
/** @typedef {{errors: import("../api.js").Problem[], warnings: import("../api.js").Problem[], board?: Board}} Verdict */
/** @typedef {{name: string, help: string, required: boolean, byDefault: string | null, choices: string[]}} Key */
/** @typedef {Record<string, {summary: string, keys: Key[], pins: Record<string, Key[]>}>} ChipTypes */

/**
 * What follows the controller's state, and what is wrong with its terminals.
 * @typedef {(state: import("../feed.js").State, troubles: Record<string, string>) => void} Show
 */

export {};
