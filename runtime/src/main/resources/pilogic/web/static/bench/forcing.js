import { button, h } from "../dom.js";
import { ask } from "../shell/dialog.js";

/** @import { App } from "../app.js" */
/** @import { Signal } from "../feed.js" */
/** @import { Control } from "./controls.js" */

/** @param {App} app */
export function agreesToForce(app) {
  return ask(
    "Force inputs and outputs?",
    [
      app.hasRealTerminals &&
        h(
          "p",
          { class: "notice danger" },
          h("strong", {}, "This switches real equipment. "),
          "Make sure that nobody and nothing can come to harm.",
        ),
      h(
        "p",
        {},
        "A force overrides the program, and with it every limit switch and thermostat that the program watches. ",
        "It stays when this page is closed, until it is released or the controller restarts. ",
        "STOP, faults and the board's interlocks still win.",
      ),
    ],
    { agree: "Allow forcing", tone: "danger" },
  );
}

/**
 * Forces one signal, and lets it go.
 * @param {Signal} signal
 * @param {App} app
 * @returns {Control}
 */
export function forceControl({ id, analog }, app) {
  const path = `/api/forces/${id}`;
  const force = (/** @type {number} */ value) => app.attempt(app.command("PUT", path, value));
  const release = button("Free", () => app.attempt(app.request("DELETE", path)), { "aria-label": `Release ${id}` });
  const level = h("input", { type: "number", "aria-label": `Force ${id} to`, required: true });
  const levels = [0, 1].map((bit) => button(bit, () => force(bit), { "aria-label": `Force ${id} to ${bit}` }));
  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    force(level.valueAsNumber);
  }
  return {
    element: h(
      "form",
      { class: "force", onsubmit },
      analog ? [level, h("button", {}, "Force")] : ["Force", ...levels],
      release,
    ),
    show() {
      const forced = app.state.value?.forces[id];
      release.disabled = forced === undefined;
      levels.forEach((each, bit) => (each.ariaPressed = String(forced === bit)));
    },
  };
}
