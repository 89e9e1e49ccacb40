import { button, h, setText } from "../dom.js";
import { formatClock } from "../format.js";
import { ask } from "./dialog.js";
import { iconButton } from "./icons.js";

/** @import { App } from "../app.js" */

/**
 * The program's name, the board, the clock and the mode.
 * @param {App} app
 * @param {HTMLElement} tabs
 */
export function header(app, tabs) {
  const program = h("strong", { class: "program-name" });
  const board = h("span", { class: "badge board" });
  const clock = button("", () => setClock(app), { class: "quiet muted number clock", title: "Set the clock" });
  const mode = button("…", () => changeMode(app), { class: "mode" });
  app.state.subscribe((state) => {
    setText(program, state.program);
    setText(board, state.board.simulated ? "Simulated" : state.board.name);
    board.classList.toggle("warning", state.board.simulated);
    setText(clock, formatClock(state.time, state.zone) + (state.clock.trusted ? "" : " (unconfirmed)"));
    showMode(state.mode);
    if (document.title !== `${state.program} · pilogic`) document.title = `${state.program} · pilogic`;
  });
  app.live.subscribe((isLive) => {
    mode.disabled = clock.disabled = !isLive;
    if (isLive) return;
    showMode("OFFLINE");
    setText(clock, "");
  });
  /** @param {string} shown */
  function showMode(shown) {
    if (mode.dataset.mode === shown) return;
    mode.textContent = mode.dataset.mode = shown;
    mode.title = shown === "RUN" ? "Stop the program" : "Start the program";
  }
  const logo = h("img", { src: "icon.svg", alt: "pilogic", width: 24, height: 24 });
  return h("header", {}, logo, program, tabs, h("span", { class: "spacer" }), clock, board, mode, themeButton());
}

/** @param {App} app */
async function changeMode(app) {
  const isRunning = app.state.value?.mode === "RUN";
  const [verb, effect] = isRunning
    ? ["Stop", "Every Q goes off, and what is not retained is forgotten."]
    : ["Start", "Outputs may switch on at once."];
  if (await ask(`${verb} the program?`, [h("p", {}, effect)], { agree: verb })) {
    app.attempt(app.command("PUT", "/api/mode", isRunning ? "STOP" : "RUN"));
  }
}

/** @param {App} app */
async function setClock(app) {
  const lead = h("p", {}, "The controller takes this device's time, and trusts it. Timers are not affected.");
  if (await ask("Set the controller's clock?", [lead], { agree: "Set" })) {
    app.attempt(app.command("PUT", "/api/clock", Date.now()));
  }
}

function themeButton() {
  const root = document.documentElement.dataset;
  if (localStorage.theme) root.theme = localStorage.theme;
  return iconButton("theme", "Light or dark", () => {
    const isDark = root.theme ? root.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    localStorage.theme = root.theme = isDark ? "light" : "dark";
  });
}
