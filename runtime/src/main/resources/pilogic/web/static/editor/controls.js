import { button, h } from "../dom.js";

/**
 * A button that opens a list of actions.
 * @param {string} title
 * @param {{title: string, run: () => unknown, keys?: string, isPossible?: () => boolean}[]} actions
 */
export function menu(title, actions) {
  const items = actions.map(({ title, run, keys }) =>
    button([title, keys && h("kbd", { class: "muted", "aria-hidden": "true" }, keys)], run, { class: "quiet" }),
  );
  const list = h("div", { class: "menu", popover: true }, items);
  list.onclick = () => list.hidePopover();
  const opener = h("button", {}, title);
  opener.popoverTargetElement = list;
  opener.onclick = () => {
    const { left, bottom } = opener.getBoundingClientRect();
    list.style.inset = `${bottom + 4}px auto auto ${Math.max(0, Math.min(left, innerWidth - 260))}px`;
    items.forEach((item, index) => (item.disabled = actions[index].isPossible?.() === false));
  };
  return [opener, list];
}

/**
 * Makes a field the one of its dialog that has the focus, and in which Enter agrees.
 * @param {HTMLInputElement} input
 */
export function agreeing(input) {
  input.autofocus = true;
  input.onkeydown = (event) => {
    if (event.key !== "Enter") return;
    // Else the key would go on to press the button that opened the dialog.
    event.preventDefault();
    input.closest("dialog")?.close("agreed");
  };
  return input;
}

/** @param {string} text */
export function hint(text) {
  return h("p", { class: "muted" }, text);
}
