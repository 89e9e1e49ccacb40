import { controllerHost, Machine } from "../bench/machine.js";
import { fill, h, useStyle } from "../dom.js";
import { t } from "../language.js";
import { cardFor } from "./cards.js";
import { messages } from "./messages.js";
import { Trends } from "./trends.js";

/** @import { App } from "../app.js" */
/** @import { Card, Tile } from "./cards.js" */

/** @typedef {{title: string, folded: boolean, cards: Card[]}} Group */

/**
 * The plant, for those who live with it. The controller works the cards out from the program.
 * @param {HTMLElement} element
 * @param {App} app
 */
export async function mount(element, app) {
  await Promise.all(["view.css", "../bench/machine.css"].map((path) => useStyle(new URL(path, import.meta.url))));
  const stopped = h(
    "p",
    { class: "notice danger", hidden: true },
    t("The controller is stopped, so nothing is switched."),
  );
  const active = messages(app);
  const machine = new Machine(controllerHost(app), app, false);
  const groups = h("div", { class: "home-groups" });
  element.append(h("div", { class: "page" }, stopped, active.element, machine.element, groups));
  const trends = new Trends(app);

  /** @type {Tile[]} */
  let tiles = [];
  let [wanted, loaded] = ["", ""];

  /** @param {Group} group */
  function section({ title, folded, cards }) {
    const own = cards.map((card) => cardFor(card, app, trends));
    const grid = h("div", { class: "home-cards" }, ...own.map((tile) => tile.element));
    tiles.push(...own);
    return folded
      ? h("details", {}, h("summary", {}, title), grid)
      : h("section", {}, title !== "" && h("h2", {}, title), grid);
  }

  /** @param {string} revision */
  async function load(revision) {
    wanted = revision;
    /** @type {Group[] | void} */
    const described = await app.request("GET", "/api/home").catch(() => {});
    if (wanted !== revision) return;
    if (!described) return void (wanted = "");
    tiles = [];
    trends.clear();
    const none = h("p", { class: "muted" }, t("This program has no named terminals, softkeys or timers to show here."));
    fill(groups, described.length ? described.map(section) : none);
    loaded = revision;
    trends.refresh();
    show();
  }

  function show() {
    const state = app.state.value;
    if (!state) return;
    const revision = `${state.started} ${state.revision}`;
    if (revision !== wanted) load(revision);
    stopped.hidden = state.mode === "RUN";
    active.show(state);
    // Another program's values must not show on these cards, nor be set from them.
    groups.hidden = revision !== loaded;
    if (!groups.hidden) tiles.forEach((tile) => tile.show(state));
  }

  const unsubscribe = app.state.subscribe(show);
  return () => {
    wanted = "";
    unsubscribe();
    machine.dispose();
    trends.dispose();
  };
}
