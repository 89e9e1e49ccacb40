import { request } from "../api.js";
import { h } from "../dom.js";
import { t } from "../language.js";
import { ask } from "../shell/dialog.js";

/** @import { App } from "../app.js" */
/** @import { Problem } from "../api.js" */
/** @import { Keys, Running, Verdict, Wiring } from "./types.js" */

/**
 * @param {Wiring} wiring
 * @returns {Promise<Verdict>}
 */
export function check(wiring) {
  return request("POST", "/api/hardware/check", wiring);
}

/**
 * @param {Problem[]} problems
 * @param {"danger" | "warning"} tone
 */
export function notices(problems, tone) {
  return problems.map(({ message, hint }) => h("p", { class: `notice ${tone}` }, message, hint && ` (${hint})`));
}

/** @param {Keys | import("./types.js").Interlock} keys */
export function written(keys) {
  return Object.entries(keys)
    .map(([key, value]) => `${key}: ${Array.isArray(value) ? `[${value.join(", ")}]` : value}`)
    .join(", ");
}

/**
 * What it takes to get from one wiring to the other.
 * @param {Wiring} from
 * @param {Wiring} to
 */
export function differences(from, to) {
  const lines = (/** @type {Wiring} */ { chips, pins, interlocks }) => [
    ...Object.entries({ ...chips, ...pins }).map(([name, keys]) => `${name}: {${written(keys)}}`),
    ...interlocks.map((interlock) => `${t("Interlock")}: {${written(interlock)}}`),
  ];
  const [before, after] = [lines(from), lines(to)];
  return [
    ...before.filter((line) => !after.includes(line)).map((line) => `− ${line}`),
    ...after.filter((line) => !before.includes(line)).map((line) => `+ ${line}`),
  ];
}

/** @param {string[]} lines */
export function changeList(lines) {
  return h("pre", { class: "wiring-changes" }, lines.join("\n"));
}

/**
 * Asks, stops the program if need be, and applies the wiring. Tells whether it is in use.
 * @param {Running} running
 * @param {Wiring} wiring
 * @param {App} app
 */
export async function apply(running, wiring, app) {
  const stops = app.state.value?.mode === "RUN";
  const content = [
    changeList(differences(running.document, wiring)),
    h("p", {}, t("The old wiring's outputs are made safe first, and it is kept for going back.")),
    h("p", {}, t("The controller stays in STOP. Try each new output without its load.")),
  ];
  const agree = stops ? t("Stop and apply") : t("Apply now");
  if (!(await ask(t("Apply this wiring?"), content, { agree, tone: stops ? "danger" : "primary" }))) return false;
  if (stops) await app.command("PUT", "/api/mode", "STOP");

  // As a Blob it is given the time that slow devices need to take their safe levels.
  const body = new Blob([JSON.stringify(wiring)], { type: "application/json" });
  const put = (query = "") => app.command("PUT", `/api/hardware${query}`, body, { "If-Match": running.revision });
  try {
    await put();
  } catch (/** @type {any} */ failure) {
    if (failure.status !== 424) throw failure;
    const warning = [h("p", {}, failure.message), h("p", {}, t("They may still be on. Isolate their loads first."))];
    const answer = /** @type {const} */ ({ agree: t("Apply anyway"), tone: "danger" });
    if (!(await ask(t("Some outputs cannot be reached"), warning, answer))) return false;
    await put("?anyway=true");
  }
  app.toast(t("The new wiring is in use."));
  return true;
}
