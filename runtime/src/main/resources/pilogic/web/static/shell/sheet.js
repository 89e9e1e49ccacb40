import { button, fill, h } from "../dom.js";
import { t } from "../language.js";
import { showWhy } from "../recorder/why.js";
import { iconButton } from "./icons.js";
import { showSettings } from "./settings.js";

/** @import { App } from "../app.js" */

/**
 * The side sheet of the signal that the user asks about: why it has its value, and what can be set in its block.
 * @param {App} app
 */
export function sheet(app) {
  const element = h("aside", { class: "sheet", hidden: true, tabindex: -1, "aria-label": t("Details") });
  /** @type {Element | null} */
  let opener = null;
  let stopFollowing = () => {};
  function close() {
    app.question.publish("");
    if (opener instanceof HTMLElement || opener instanceof SVGElement) opener.focus({ preventScroll: true });
  }
  element.onkeydown = (event) => void (event.key === "Escape" && close());
  app.question.subscribe((signal) => {
    stopFollowing();
    element.hidden = signal === "";
    if (element.hidden) return fill(element);
    const settings = h("details", { hidden: true, open: matchMedia("(min-width: 901px)").matches });
    const [readers, why] = [h("p", { class: "row readers", hidden: true }), h("div")];
    const head = h(
      "div",
      { class: "row" },
      h("h2", { class: "spacer" }, signal),
      iconButton("close", t("Close"), close),
    );
    if (!element.contains(document.activeElement)) opener = document.activeElement;
    fill(element, head, settings, readers, why);
    element.focus({ preventScroll: true });
    if (app.may("operator") && signal in (app.state.value?.blocks ?? {}))
      stopFollowing = showSettings(settings, signal, app);
    if (!app.may("admin"))
      return fill(why, h("p", { class: "muted" }, t("Causes reveal the program, so they take the admin password.")));
    showReaders(readers, signal, app);
    showWhy(why, signal, app);
  });
  return element;
}

/**
 * @param {HTMLElement} element
 * @param {string} signal
 * @param {App} app
 */
async function showReaders(element, signal, app) {
  /** @type {string[] | void} */
  const readers = await app.request("GET", `/api/readers/${encodeURIComponent(signal)}`).catch(() => {});
  if (!readers) return;
  const links = readers.map((id) => button(id, () => app.explain(id), { class: "link" }));
  fill(element, h("span", { class: "muted" }, links.length ? t("Read by") : t("Nothing reads it.")), links);
  element.hidden = false;
}
