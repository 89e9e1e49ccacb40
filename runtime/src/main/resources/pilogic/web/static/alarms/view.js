import { button, fill, h, useStyle } from "../dom.js";
import { formatClock } from "../format.js";
import { t } from "../language.js";

/** @import { App } from "../app.js" */

/**
 * @typedef {{id: number, kind: string, text: string, active: boolean, came: number, went: number | null,
 *   acknowledged: number | null}} Entry
 * @typedef {{receiver: string, waiting: number, problem: string}} Standing
 * @typedef {{zone: string, alarms: Entry[], receivers: Standing[] | null}} Listing
 */

const POLL_MS = 1000;

/**
 * What is wrong, what has been, and who is told.
 * @param {HTMLElement} element
 * @param {App} app
 */
export async function mount(element, app) {
  await useStyle(new URL("view.css", import.meta.url));
  const trouble = h("p", { class: "notice danger", hidden: true });
  const lists = h("div", { class: "alarm-lists" });
  const receivers = receiversCard(app);
  let [shown, asked, timer, hasLeft] = ["", 0, 0, false];

  async function refresh() {
    clearTimeout(timer);
    const turn = ++asked;
    /** @type {Listing | Error} */
    const listing = await app.request("GET", "/api/alarms").catch((failure) => failure);
    if (hasLeft || turn !== asked) return;
    timer = setTimeout(refresh, POLL_MS);
    trouble.hidden = !(listing instanceof Error);
    if (listing instanceof Error) return fill(trouble, t("This list may be out of date: {0}", listing.message));
    receivers.show(listing.receivers);
    const news = JSON.stringify([listing.zone, listing.alarms]);
    if (news !== shown) fill(lists, sections(listing, app.may("resident") ? acknowledge : undefined));
    shown = news;
  }

  /** @param {Entry[]} entries */
  async function acknowledge(entries) {
    await app.attempt(app.command("POST", `/api/alarms/acknowledge?id=${entries.map(({ id }) => id).join(",")}`));
    await refresh();
  }

  await refresh();
  element.append(h("div", { class: "page" }, trouble, lists, receivers.element));
  return () => {
    hasLeft = true;
    clearTimeout(timer);
  };
}

/**
 * @param {Listing} listing
 * @param {(entries: Entry[]) => unknown} [acknowledge] left out for those who may not
 */
function sections({ alarms, zone }, acknowledge) {
  const [active, past] = [true, false].map((wanted) => alarms.filter((entry) => entry.active === wanted));
  const unseen = alarms.filter((entry) => !entry.acknowledged);
  const list = (/** @type {Entry[]} */ entries) => h("ul", {}, ...entries.map((each) => item(each, zone, acknowledge)));
  const all = acknowledge && unseen.length > 1 && button(t("Acknowledge all"), () => acknowledge(unseen));
  return [
    h(
      "section",
      { class: "card" },
      h("div", { class: "row" }, h("h2", { class: "spacer" }, t("Present alarms")), all),
      active.length > 0 ? list(active) : h("p", { class: "muted" }, t("There are none.")),
    ),
    past.length > 0 && h("section", { class: "card" }, h("h2", {}, t("Earlier alarms")), list(past)),
    alarms.length > 0 && h("p", { class: "muted" }, t("Times are the controller's, in the zone {0}.", zone)),
  ];
}

/**
 * @param {Entry} entry
 * @param {string} zone
 * @param {(entries: Entry[]) => unknown} [acknowledge]
 */
function item(entry, zone, acknowledge) {
  const time = (/** @type {string} */ title, /** @type {number | null} */ wall) =>
    wall ? [h("dt", {}, title), h("dd", { class: "number" }, formatClock(wall, zone))] : [];
  return h(
    "li",
    { class: `alarm ${entry.kind}`, "data-active": entry.active, "data-unseen": !entry.acknowledged },
    h("p", {}, entry.text),
    h(
      "dl",
      { class: "muted" },
      time(t("Began"), entry.came),
      time(t("Ended"), entry.kind === "restart" ? null : entry.went),
      time(t("Acknowledged"), entry.acknowledged),
    ),
    !entry.acknowledged && acknowledge && button(t("Acknowledge"), () => acknowledge([entry])),
  );
}

/** @param {App} app */
function receiversCard(app) {
  const standings = h("div");
  const answers = h("div", { class: "answers", role: "status" });
  const send = button(t("Send a test"), test);
  const element = h(
    "section",
    { class: "card", hidden: true },
    h("h2", {}, t("Who is told")),
    standings,
    send,
    answers,
  );
  let shown = "";

  async function test() {
    send.disabled = true;
    fill(answers, h("p", { class: "muted" }, t("Waiting for their answers…")));
    /** @type {{receivers: {receiver: string, ok: boolean, answer: string}[]} | undefined} */
    const reply = await app.attempt(app.command("POST", "/api/alarms/test"));
    const lines = (reply?.receivers ?? []).map(({ receiver, ok, answer }) =>
      ok
        ? h("p", { class: "notice taken" }, t("{0} took the test: {1}", receiver, answer))
        : h("p", { class: "notice danger" }, t("The test of {0} failed: {1}", receiver, answer)),
    );
    fill(answers, lines);
    send.disabled = false;
  }

  /** @param {Standing[] | null} receivers null for those who may not know */
  function show(receivers) {
    if (JSON.stringify(receivers) === shown) return;
    shown = JSON.stringify(receivers);
    element.hidden = !receivers;
    send.hidden = !receivers?.length;
    const nobody = h("p", { class: "muted" }, t("Nobody. Name a receiver with --notify, or in the configuration."));
    fill(standings, receivers?.length ? h("ul", {}, receivers.map(standing)) : nobody);
  }

  return { element, show };
}

/** @param {Standing} standing */
function standing({ receiver, waiting, problem }) {
  return h(
    "li",
    { class: "row receiver" },
    h("code", {}, receiver),
    waiting > 0 && h("span", { class: "badge warning" }, t("Waiting: {0}", waiting)),
    problem !== "" && h("span", { class: "problem" }, problem),
  );
}
