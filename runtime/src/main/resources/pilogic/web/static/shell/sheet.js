import { button, fill, h } from "../dom.js";
import { showWhy } from "../recorder/why.js";
import { iconButton } from "./icons.js";

/** @import { App } from "../app.js" */

/**
 * The side sheet of the signal that the user asks about: why it has its value, and what can be set in its block.
 * @param {App} app
 */
export function sheet(app) {
  const element = h("aside", { class: "sheet", hidden: true, tabindex: -1, "aria-label": "Details" });
  /** @type {Element | null} */
  let opener = null;
  function close() {
    app.question.publish("");
    if (opener instanceof HTMLElement || opener instanceof SVGElement) opener.focus({ preventScroll: true });
  }
  element.onkeydown = (event) => void (event.key === "Escape" && close());
  app.question.subscribe((signal) => {
    element.hidden = signal === "";
    if (element.hidden) return fill(element);
    const settings = h("details", { hidden: true, open: matchMedia("(min-width: 901px)").matches });
    const why = h("div");
    const head = h("div", { class: "row" }, h("h2", { class: "spacer" }, signal), iconButton("close", "Close", close));
    if (!element.contains(document.activeElement)) opener = document.activeElement;
    fill(element, head, settings, why);
    element.focus({ preventScroll: true });
    if (signal in (app.state.value?.blocks ?? {})) showSettings(settings, signal, app);
    if (app.isAdmin.value) showWhy(why, signal, app);
    else fill(why, h("p", { class: "muted" }, "Causes reveal the program, so they take the admin password."));
  });
  return element;
}

/**
 * An operator's changes to a running block. They go together, since some are valid only so.
 * @param {HTMLElement} element
 * @param {string} id
 * @param {App} app
 */
async function showSettings(element, id, app) {
  const path = `/api/blocks/${encodeURIComponent(id)}`;
  /** @type {{settings: Record<string, string>} | undefined} */
  const block = await app.attempt(app.request("GET", path));
  const inputs = Object.entries(block?.settings ?? {}).map(([name, value]) => h("input", { name, value }));
  if (!inputs.length) return;
  /** @param {Promise<unknown>} change */
  const finish = async (change) => {
    if (!(await app.attempt(change))) return;
    app.toast(`${id} is changed.`);
    showSettings(element, id, app);
  };
  /** @param {SubmitEvent} event */
  function onsubmit(event) {
    event.preventDefault();
    const changed = inputs.filter((input) => input.value !== input.defaultValue);
    const values = Object.fromEntries(changed.map(({ name, value }) => [name, value]));
    if (changed.length) finish(app.command("PUT", path, values));
  }
  const rows = inputs.flatMap((input) => {
    const override = app.state.value?.overrides.find(({ name }) => name === `${id}.${input.name}`);
    const revert = () => finish(app.request("DELETE", `${path}/${encodeURIComponent(input.name)}`));
    return [
      h("label", { class: "field" }, h("span", {}, input.name), input),
      override && button(`Back to the program's ${override.original}`, revert, { class: "link" }),
    ];
  });
  const form = h("form", { class: "settings", onsubmit }, rows, h("button", {}, "Set now"));
  fill(element, h("summary", {}, "Parameters"), form);
  element.hidden = false;
}
