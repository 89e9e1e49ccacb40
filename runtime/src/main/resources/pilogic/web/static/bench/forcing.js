import { button, h } from "../dom.js";
import { t } from "../language.js";
import { ask } from "../shell/dialog.js";
import { readCount } from "./controls.js";

/** @import { App } from "../app.js" */
/** @import { Signal } from "../feed.js" */
/** @import { Control } from "./controls.js" */

/** @param {App} app */
export function agreesToForce(app) {
  return ask(
    t("Force inputs and outputs?"),
    [
      app.hasRealTerminals &&
        h(
          "p",
          { class: "notice danger" },
          h("strong", {}, t("This switches real equipment. ")),
          t("Make sure that nobody and nothing can come to harm."),
        ),
      h(
        "p",
        {},
        "A force overrides the program, and with it every limit switch and thermostat that the program watches. ",
        t("It stays when this page is closed, until it is released or the controller restarts. "),
        "STOP, faults and the board's interlocks still win.",
      ),
    ],
    { agree: t("Allow forcing"), tone: "danger" },
  );
}

/**
 * Forces one signal, and lets it go.
 * @param {Signal} signal
 * @param {App} app
 * @returns {Control}
 */
export function forceControl(signal, app) {
  const { id, analog } = signal;
  const path = `/api/forces/${id}`;
  const force = (/** @type {number} */ value) => app.attempt(app.command("PUT", path, value));
  const release = button(t("Free"), () => app.attempt(app.command("DELETE", path)), {
    "aria-label": t("Release {0}", id),
  });
  const level = h("input", {
    inputmode: "decimal",
    placeholder: signal.unit,
    "aria-label": t("Force {0} to", id),
    required: true,
  });
  const levels = [0, 1].map((bit) => button(bit, () => force(bit), { "aria-label": t("Force {0} to {1}", id, bit) }));
  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    const count = readCount(level, signal);
    if (count !== undefined) force(count);
  }
  return {
    element: h(
      "form",
      { class: "force", onsubmit },
      analog ? [level, h("button", {}, t("Force"))] : [t("Force"), ...levels],
      release,
    ),
    show() {
      const forced = app.state.value?.forces[id];
      release.disabled = forced === undefined;
      levels.forEach((each, bit) => (each.ariaPressed = String(forced === bit)));
    },
  };
}
