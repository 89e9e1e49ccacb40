import { request } from "../api.js";
import { button, h, setText } from "../dom.js";
import { formatClock } from "../format.js";
import { t } from "../language.js";
import { ask } from "../shell/dialog.js";
import { card, describe, reading, row } from "./cards.js";

/** @import { App } from "../app.js" */
/** @import { Running, Show, Terminal } from "./types.js" */

const RENEW_MS = 250;

/**
 * Warns, and stops the program. Tells whether the check may begin.
 * @param {App} app
 */
export async function mayCheckWires(app) {
  const stops = app.state.value?.mode === "RUN";
  const content = [
    h("p", { class: "notice danger" }, t("Outputs will switch for real. Motors may start, and heaters heat.")),
    h("p", {}, t("The program does not run, so none of its guards acts. Only the board's interlocks hold.")),
    h("p", {}, t("Keep people clear of the machines, and disconnect each load that must not run.")),
  ];
  const agree = stops ? t("Stop and begin") : t("Begin");
  if (!(await ask(t("Wire check"), content, { agree, tone: "danger" }))) return false;
  if (stops) await app.command("PUT", "/api/mode", "STOP");
  return true;
}

/** Pulses one output at a time, shows the inputs, and keeps the ticks in this browser until the wiring changes. */
export class WireCheck {
  /** @type {Show[]} */
  shows = [];

  /** @type {string | undefined} */
  #pulsing;

  /** @type {{revision: string, ticked: string[]}} */
  #list;

  #time = h(
    "select",
    { "aria-label": t("Length of a pulse") },
    ["1s", "3s", "10s"].map((time) => h("option", {}, time)),
  );

  #progress = h("span", { class: "badge" });

  /**
   * @param {Running} board
   * @param {App} app
   * @param {() => unknown} leave
   */
  constructor(board, app, leave) {
    this.board = board;
    this.app = app;
    const kept = JSON.parse(localStorage.wireCheck ?? "{}");
    this.#list = kept.revision === board.revision ? kept : { revision: board.revision, ticked: [] };
    const date = h("span", { class: "muted spacer" });
    const running = h("p", { class: "notice warning" }, t("The program is running, so no output can be pulsed."));
    this.shows.push((state) => {
      setText(date, formatClock(state.time, state.zone).slice(0, -3));
      running.hidden = state.mode !== "RUN";
    });
    const title = h("h2", {}, t("Wire check of {0}", board.name));
    const tools = [button(t("Print"), () => print()), button(t("End the check"), leave, { class: "primary" })];
    const [inputs, outputs] = [true, false].map((isInput) => board.terminals.filter(({ input }) => input === isInput));
    this.elements = [
      h("section", { class: "card row" }, title, this.#progress, date, tools),
      running,
      card(t("Outputs"), h("label", { class: "row" }, t("Length of a pulse"), this.#time), outputs.map(this.#output)),
      card(t("Inputs"), null, inputs.map(this.#input)),
    ];
    this.#count();
  }

  /** If this gets lost, the controller ends the pulse by itself. */
  end() {
    const id = this.#pulsing;
    this.#pulsing = undefined;
    return id && request("DELETE", `/api/hardware/pulses/${id}`).catch(() => {});
  }

  #output = (/** @type {Terminal} */ terminal) => {
    const { id, analog, safe } = terminal;
    const face = analog ? t("Pulse to 500") : safe ? t("Pulse off") : t("Pulse");
    const pulse = button(face, () =>
      this.app.attempt(this.#pulsing === id ? Promise.resolve(this.end()) : this.#pulse(id)),
    );
    this.shows.push((state) => {
      setText(pulse, this.#pulsing === id ? t("End") : face);
      pulse.disabled = state.mode === "RUN" || (this.#pulsing ?? id) !== id;
    });
    return this.#row(terminal, pulse);
  };

  #input = (/** @type {Terminal} */ terminal) => {
    const changes = h("span", { class: "muted number" });
    const element = this.#row(terminal, changes);
    let [count, last] = [0, NaN];
    this.shows.push(({ signals }) => {
      const value = signals[terminal.id];
      if (!terminal.analog && value !== last && !Number.isNaN(last)) {
        setText(changes, t("Changes: {0}", ++count));
        element.animate({ backgroundColor: ["var(--warning-soft)", "transparent"] }, 2000);
      }
      last = value;
    });
    return element;
  };

  /**
   * @param {Terminal} terminal
   * @param {HTMLElement} tool
   */
  #row(terminal, tool) {
    const { id } = terminal;
    const tick = h("input", { type: "checkbox", "aria-label": t("{0} is right", id) });
    tick.checked = this.#list.ticked.includes(id);
    tick.onchange = () => {
      this.#list.ticked = [...this.#list.ticked.filter((each) => each !== id), ...(tick.checked ? [id] : [])];
      localStorage.wireCheck = JSON.stringify(this.#list);
      this.#count();
    };
    const [value, why] = [h("span", { class: "reading number" }), h("div", { class: "why" })];
    this.shows.push((state, troubles) => {
      setText(value, reading(terminal, state, this.app));
      value.classList.toggle("on", !terminal.analog && state.signals[id] === 1);
      setText(why, troubles[id] ?? "");
    });
    return row(id, describe(terminal, this.app), value, [h("span", {}, tool), why], tick);
  }

  /** @param {string} id */
  async #pulse(id) {
    if (this.#pulsing) return;
    this.#pulsing = id;
    const path = `/api/hardware/pulses/${id}`;
    try {
      await this.app.command("POST", path, { time: this.#time.value });
      do await new Promise((done) => setTimeout(done, RENEW_MS));
      while (this.#pulsing === id && (await request("PUT", path)).on);
    } finally {
      if (this.#pulsing === id) this.#pulsing = undefined;
    }
  }

  #count() {
    setText(this.#progress, t("{0} of {1} ticked off", this.#list.ticked.length, this.board.terminals.length));
  }
}
