import { t } from "../language.js";
import { urlOf } from "../url.js";
import { localIso } from "./traces.js";
import { fill, h } from "../dom.js";

/** @import { App } from "../app.js" */

/** @typedef {{files: {name: string, bytes: number, modified: number}[], problem?: string | null}} Listing */

/** The cards of downloads. A recording reveals the program, so only an admin has those. @param {App} app */
export function fileCards(app) {
  return h("div", { class: "recorder-files" }, app.may("admin") && recordingsCard(app), logsCard(app));
}

/** @param {App} app */
function recordingsCard(app) {
  const recordings = fileList(
    app,
    "/api/recordings",
    "",
    t("None is kept yet. One is written at each fault, at exit and after a crash."),
  );
  async function keep() {
    const kept = await app.attempt(app.command("POST", "/api/recordings", {}));
    if (kept) recordings.load();
  }
  return h(
    "section",
    { class: "card" },
    h("h2", {}, t("Recordings")),
    h(
      "p",
      { class: "muted" },
      t(
        "A recording holds the program and all that it was given. “pilogic replay” runs it again, also against a changed program.",
      ),
    ),
    h(
      "div",
      { class: "row" },
      h("a", { class: "button", href: urlOf("/api/recording"), download: true }, t("Download recording")),
      h("button", { onclick: keep }, t("Keep on the controller")),
    ),
    recordings.element,
  );
}

/** @param {App} app */
function logsCard(app) {
  const logs = fileList(app, "/api/logs", "?units=true", t("None yet. A data-log block writes one."));
  return h(
    "section",
    { class: "card" },
    h(
      "div",
      { class: "row" },
      h("h2", { class: "spacer" }, t("Data logs")),
      h("button", { onclick: logs.load }, t("Refresh")),
    ),
    logs.element,
  );
}

/** @param {App} app @param {string} path @param {string} query for each file @param {string} whenEmpty */
function fileList(app, path, query, whenEmpty) {
  const element = h("div", { class: "recorder-list" });
  async function load() {
    /** @type {Listing} */
    const { files, problem } = await app.request("GET", path).catch((failure) => ({ problem: failure.message }));
    const rows = files?.map(({ name, bytes, modified }) =>
      h(
        "tr",
        {},
        h("td", {}, h("a", { href: urlOf(`${path}/${encodeURIComponent(name)}${query}`), download: name }, name)),
        h("td", { class: "muted number" }, `${Math.ceil(bytes / 1000)} kB`),
        h(
          "td",
          { class: "muted number" },
          localIso(modified, app.state.value?.zone ?? "UTC")
            .slice(0, 16)
            .replace("T", " "),
        ),
      ),
    );
    fill(
      element,
      problem ? h("p", { class: "notice warning" }, problem) : null,
      rows && (rows.length ? h("table", {}, h("tbody", {}, rows)) : h("p", { class: "muted" }, whenEmpty)),
    );
  }
  load();
  return { element, load };
}
