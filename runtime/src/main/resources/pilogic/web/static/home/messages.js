import { button, fill, h, setText } from "../dom.js";
import { t } from "../language.js";

/** @import { App } from "../app.js" */
/** @import { Tile } from "./cards.js" */

/**
 * The program's active messages, the foremost first.
 * @param {App} app
 * @returns {Tile}
 */
export function messages(app) {
  const element = h("div", { class: "home-messages", role: "group", "aria-label": t("Messages") });
  /** @type {HTMLElement[]} */
  let texts = [];
  let built = "";
  return {
    element,
    show({ messages: active }) {
      // A message's values change all the time, and its button must stay under the finger.
      const outline = active.map(({ id, awaitsOk }) => id + awaitsOk).join();
      element.hidden = active.length === 0;
      if (outline !== built) {
        built = outline;
        texts = active.map(() => h("pre"));
        const cards = active.map(({ id, awaitsOk }, index) => {
          const ok = awaitsOk && app.may("resident") && button(t("Acknowledge"), () => app.set(`${id}.ok`, 1));
          return h("div", { class: "card" }, texts[index], ok);
        });
        fill(element, cards);
      }
      active.forEach(({ id, lines }, index) => setText(texts[index], lines.join("\n").trimEnd() || id));
    },
  };
}
