import { button, fill, h } from "../dom.js";
import { t } from "../language.js";
import { ask } from "../shell/dialog.js";
import { iconButton } from "../shell/icons.js";
import { agreeing } from "./controls.js";

/** @import { App } from "../app.js" */
/** @import { Group } from "../home/view.js" */
/** @import { Draft } from "./draft.js" */

/** @typedef {{signal?: string, label: string, own?: string}} Row a card, or without a signal the title of a group */

/**
 * Lets the user order, group and name the cards of Home, and writes that into the draft.
 * @param {App} app
 * @param {Draft} draft
 */
export async function arrangeHome(app, draft) {
  await draft.settled();
  /** @type {Group[] | undefined} */
  const groups = await app.attempt(app.request("POST", "/api/draft/home", new Blob([draft.text])));
  if (!groups) return;
  /** @type {Row} */
  const fold = { label: t("Folded away under “More”") };
  /** @type {Row[]} */
  const rows = groups.flatMap(({ title, folded, cards }) => [
    folded ? fold : { label: title },
    ...cards.map(({ id, label, ownLabel }) => ({ signal: id, label, own: ownLabel })),
  ]);
  if (!rows.includes(fold)) rows.push(fold);
  const list = h("div", { class: "home-order" });

  /**
   * @param {Row} row
   * @param {number} index
   */
  function line(row, index) {
    if (row === fold) return h("h3", {}, fold.label);
    const input = h("input", { value: row.label, "aria-label": row.signal ?? t("Title of the group") });
    input.oninput = () => (row.label = input.value.trim());
    const moves = /** @type {const} */ (["up", "down"]).map((way) => {
      const to = index + (way === "up" ? -1 : 1);
      const name = row.signal ?? row.label;
      const move = iconButton(way, way === "up" ? t("Move {0} up", name) : t("Move {0} down", name), () => {
        rows.splice(to, 0, ...rows.splice(index, 1));
        draw();
        list.children[to].querySelectorAll("button")[way === "up" ? 0 : 1].focus();
      });
      move.disabled = !rows[to] || (!row.signal && rows[to] === fold);
      return move;
    });
    return h("div", { class: row.signal ? "row" : "row title" }, agreeing(input), moves);
  }
  const draw = () => fill(list, rows.map(line));
  const add = button(t("Add a group"), () => {
    rows.splice(rows.indexOf(fold), 0, { label: t("New group") });
    draw();
  });
  draw();
  if (await ask(t("Arrange Home"), [list, add], { agree: t("Keep") })) {
    draft.edit({ action: "set", key: "home", value: written(rows.slice(0, rows.indexOf(fold))) });
  }
}

/** @param {Row[]} rows */
function written(rows) {
  /** @type {{group: string, cards: unknown[]}[]} */
  const groups = [{ group: "", cards: [] }];
  for (const { signal, label, own } of rows) {
    if (signal) groups.at(-1)?.cards.push(label && label !== own ? { signal, label } : signal);
    else groups.push({ group: label, cards: [] });
  }
  return groups.filter(({ cards }) => cards.length).map(({ group, cards }) => (group ? { group, cards } : { cards }));
}
