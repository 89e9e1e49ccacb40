import { fill, h, useStyle } from "../dom.js";

import { t } from "../language.js";

/** @import { App } from "../app.js" */

/**
 * What GET /api/why gives.
 * @typedef {object} Explanation
 * @property {string} at
 * @property {string} summary
 * @property {{at: string, signal: string, label: string, change: string, note: string}[]} events
 * @property {Holder[]} holders
 */

/** @typedef {{depth: number, pin: string, signal: string, label: string, value: string, since: string, note: string}} Holder */

/**
 * Tells why a signal has its value, as of the moment of asking. Each signal in the answer can be asked about in turn.
 * @param {HTMLElement} element
 * @param {string} signalName
 * @param {App} app
 */
export async function showWhy(element, signalName, app) {
  // A late answer to an earlier question lands in a box that has left the page.
  const box = h("div", { class: "why", "aria-live": "polite" }, h("p", { class: "muted" }, t("Replaying the record…")));
  fill(element, box);
  const again = h("button", { onclick: () => showWhy(element, signalName, app) }, t("Ask again"));
  try {
    const [answer] = await Promise.all([
      app.request("GET", `/api/why/${encodeURIComponent(signalName)}`),
      useStyle(new URL("why.css", import.meta.url)),
    ]);
    const asked = h("span", { class: "muted" }, t("As of {0}", answer.at.slice(11, 19)));
    fill(box, sections(answer, app), h("div", { class: "row" }, again, asked));
  } catch (failure) {
    fill(box, h("p", { class: "notice danger" }, /** @type {Error} */ (failure).message), again);
  }
}

/**
 * @param {Explanation} answer
 * @param {App} app
 */
function sections({ at, summary, events, holders }, app) {
  const brief = (/** @type {string} */ text) => text.replaceAll(at.slice(0, "2027-01-04 ".length), "");
  const link = (/** @type {{signal: string, label: string}} */ { signal, label }) =>
    h("button", { class: "link", onclick: () => app.explain(signal) }, label);
  const noted = (/** @type {string} */ note) => note !== "" && h("div", { class: "muted" }, note);

  const story = events.map((event, index) =>
    h(
      "li",
      {},
      event.at !== events[index - 1]?.at && h("time", { class: "muted number" }, brief(event.at)),
      h("div", {}, link(event), ` ${event.change}`),
      noted(event.note),
    ),
  );

  /** The list that is open at each depth. */
  const lists = [h("ul", { class: "why-holders" })];
  for (const holder of holders) {
    const below = h("ul");
    const head = h(
      "div",
      {},
      holder.pin !== "" && h("code", { class: "muted" }, `${holder.pin} ← `),
      link(holder),
      " ",
      h("span", { class: holder.value === t("on") ? "badge why-on" : "badge" }, holder.value),
      h("span", { class: "muted number why-since" }, " ", t("since {0}", brief(holder.since))),
    );
    lists[holder.depth]?.append(h("li", {}, head, noted(holder.note), below));
    lists[holder.depth + 1] = below;
  }

  return [
    h("p", { class: "why-summary" }, brief(summary)),
    h("h3", {}, t("What happened")),
    story.length
      ? h("ol", { class: "why-events" }, story)
      : h("p", { class: "muted" }, t("It has not changed in the part of the record that was searched.")),
    h("h3", {}, t("What holds it now")),
    lists[0],
  ];
}
