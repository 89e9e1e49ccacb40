import { button, h } from "../dom.js";
import { t } from "../language.js";

/** @import { Child } from "../dom.js" */

/**
 * Shows a dialog, and tells whether the user agreed.
 * @param {string} title
 * @param {Child[]} content
 * @param {{agree?: string, tone?: "primary" | "danger"}} [answer] without `agree`, it can only be closed
 * @returns {Promise<boolean>}
 */
export function ask(title, content, { agree, tone = "primary" } = {}) {
  const dialog = h("dialog", { "aria-label": title });
  dialog.append(
    h("h2", {}, title),
    h("div", { class: "dialog-body" }, content),
    h(
      "div",
      { class: "row dialog-answers" },
      button(agree ? t("Cancel") : t("Close"), () => dialog.close(), { autofocus: true }),
      agree ? button(agree, () => dialog.close("agreed"), { class: tone }) : null,
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((answer) => {
    dialog.onclose = () => {
      dialog.remove();
      answer(dialog.returnValue === "agreed");
    };
  });
}
