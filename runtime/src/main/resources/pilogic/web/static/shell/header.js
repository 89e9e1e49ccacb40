import { button, fill, h, setText } from "../dom.js";
import { formatClock } from "../format.js";
import { t } from "../language.js";
import { ask } from "./dialog.js";
import { menu } from "./menu.js";

/** @import { App } from "../app.js" */

/**
 * The program's name, the board, the clock and the mode.
 * @param {App} app
 * @param {HTMLElement} tabs
 */
export function header(app, tabs) {
  const program = h("strong", { class: "program-name" }, "pilogic");
  const board = h("span", { class: "badge board", hidden: true });
  const [time, doubt] = [h("span"), h("span", { class: "badge warning", hidden: true }, t("unconfirmed"))];
  const [clock, mode] = [h("div", { class: "clock muted number" }), h("div", { class: "mode-place" })];
  /** @type {HTMLElement} */
  let lamp = h("span");

  app.role.subscribe(() => {
    const operates = app.may("operator");
    const face = [time, doubt];
    lamp = operates ? button("…", () => changeMode(app), { class: "mode" }) : h("span", { class: "mode badge" });
    fill(clock, operates ? button(face, () => setClock(app), { class: "quiet", title: t("Set the clock") }) : face);
    fill(mode, lamp);
    clock.hidden = mode.hidden = board.hidden = !app.may("viewer");
    if (!app.may("viewer")) setText(program, (document.title = "pilogic"));
  });
  app.state.subscribe((state) => {
    setText(program, state.program);
    setText(board, state.board.simulated ? t("Simulated") : state.board.name);
    board.classList.toggle("warning", state.board.simulated);
    setText(time, formatClock(state.time, state.zone));
    doubt.hidden = state.clock.trusted;
    showMode(state.mode);
    if (document.title !== `${state.program} · pilogic`) document.title = `${state.program} · pilogic`;
  });
  app.live.subscribe((isLive) => {
    clock.inert = !isLive;
    if (isLive) return;
    showMode("OFFLINE");
    setText(time, "");
  });

  /** @param {string} shown */
  function showMode(shown) {
    if (lamp.dataset.mode === shown) return;
    lamp.textContent = lamp.dataset.mode = shown;
    if (!(lamp instanceof HTMLButtonElement)) return;
    lamp.disabled = shown === "OFFLINE";
    lamp.title = shown === "RUN" ? t("Stop the program") : t("Start the program");
  }

  const logo = h("img", { src: "icon.svg", alt: "pilogic", width: 24, height: 24 });
  return h("header", {}, logo, program, tabs, h("span", { class: "spacer" }), clock, board, mode, menu(app));
}

/** @param {App} app */
async function changeMode(app) {
  const isRunning = app.state.value?.mode === "RUN";
  const [question, agree, effect] = isRunning
    ? [t("Stop the program?"), t("Stop"), t("Every Q goes off, and what is not retained is forgotten.")]
    : [t("Start the program?"), t("Start"), t("Outputs may switch on at once.")];
  if (await ask(question, [h("p", {}, effect)], { agree })) {
    app.attempt(app.command("PUT", "/api/mode", isRunning ? "STOP" : "RUN"));
  }
}

/** @param {App} app */
async function setClock(app) {
  const lead = h("p", {}, t("The controller takes this device's time, and trusts it. Timers are not affected."));
  if (await ask(t("Set the controller's clock?"), [lead], { agree: t("Set") })) {
    app.attempt(app.command("PUT", "/api/clock", Date.now()));
  }
}
