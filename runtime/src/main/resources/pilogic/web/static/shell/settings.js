import { button, fill, h } from "../dom.js";
import { withUnit } from "../format.js";
import { t } from "../language.js";

/** @import { App } from "../app.js" */

/**
 * An operator's changes to a running block. They go together, since some are valid only so. A field follows the
 * controller until it is typed in.
 * @param {HTMLElement} element
 * @param {string} id
 * @param {App} app
 * @returns {() => void} ends the following
 */
export function showSettings(element, id, app) {
  const path = `/api/blocks/${encodeURIComponent(id)}`;
  /** @type {Set<HTMLInputElement>} */
  const typed = new Set();
  /** @type {{input: HTMLInputElement, back: HTMLElement}[]} */
  let rows = [];
  let [seen, isFetching] = ["", false];

  async function follow() {
    const { blocks, overrides } = app.state.value ?? {};
    const now = JSON.stringify([rows.map(({ input }) => blocks?.[id]?.[input.name]), overrides]);
    if (now === seen || isFetching) return;
    [seen, isFetching] = [now, true];
    const block = await app.request("GET", `${path}?units=true`).catch(() => void (seen = ""));
    isFetching = false;
    if (!block) return;
    if (!rows.length) build(Object.keys(block.settings).filter((name) => name !== "decimals"));
    for (const { input, back } of rows) {
      const name = `${id}.${input.name}`;
      const original = overrides?.find((override) => override.name === name)?.original;
      if (!typed.has(input) && input.value !== block.settings[input.name]) input.value = block.settings[input.name];
      back.hidden = original === undefined;
      fill(back, t("Back to the program's {0}", withUnit(original ?? "", app.scales.value?.[name])));
    }
  }

  /**
   * @param {Promise<unknown>} change
   * @param {HTMLInputElement[]} inputs
   */
  async function finish(change, inputs) {
    if (!(await app.attempt(change))) return;
    app.toast(t("{0} is changed.", id));
    inputs.forEach((input) => typed.delete(input));
    seen = "";
  }

  /** @param {SubmitEvent} event */
  function onsubmit(event) {
    event.preventDefault();
    const values = Object.fromEntries([...typed].map(({ name, value }) => [name, value]));
    if (typed.size) finish(app.command("PUT", `${path}?units=true`, values), [...typed]);
    else app.toast(t("Nothing has been typed, so nothing is sent."));
  }

  /** @param {string[]} names */
  function build(names) {
    rows = names.map((name) => {
      const input = h("input", { name, autocomplete: "off" });
      input.oninput = () => typed.add(input);
      const revert = () => finish(app.command("DELETE", `${path}/${encodeURIComponent(name)}`), [input]);
      return { input, back: button("", revert, { class: "link" }) };
    });
    const fields = rows.flatMap(({ input, back }) => [
      h("label", { class: "field" }, h("span", {}, input.name), input),
      back,
    ]);
    fill(
      element,
      h("summary", {}, t("Parameters")),
      h("form", { class: "settings", onsubmit }, fields, h("button", {}, t("Set now"))),
    );
    element.hidden = !rows.length;
  }

  return app.state.subscribe((state) => id in state.blocks && follow());
}
