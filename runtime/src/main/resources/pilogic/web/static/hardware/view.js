import { request } from "../api.js";
import { button, download, fill, h, useStyle } from "../dom.js";
import { t } from "../language.js";
import { ask } from "../shell/dialog.js";
import { Cards, card } from "./cards.js";
import { apply, changeList, check, differences } from "./draft.js";
import { chipForm, interlockForm, terminalForm } from "./forms.js";
import { WireCheck, mayCheckWires } from "./wirecheck.js";

/** @import { App } from "../app.js" */
/** @import { Board, Running, Show, Wiring } from "./types.js" */

const TROUBLES_MS = 1000;

/**
 * Changes that are not applied yet. They outlast a visit to another view.
 * @type {{revision: string, board: Board} | undefined}
 */
let draft;

/**
 * The board: its header, chips, terminals and health, the forms that change it, and the wire check.
 * @param {HTMLElement} element
 * @param {App} app
 */
export async function mount(element, app) {
  await useStyle(new URL("view.css", import.meta.url));
  const view = new View(app, await request("GET", "/api/hardware"));
  element.append(view.element);
  const timer = setInterval(() => view.learnTroubles(), TROUBLES_MS);
  const subscriptions = [app.signals.subscribe(() => view.reload()), app.state.subscribe(() => view.show())];
  return () => [() => clearInterval(timer), () => view.wireCheck?.end(), ...subscriptions].forEach((end) => end());
}

class View {
  element = h("div", { class: "page" });

  /** @type {WireCheck | undefined} */
  wireCheck;

  /** @type {Show[]} */
  #shows = [];

  /** @type {Record<string, string>} */
  #troubles = {};

  #findings = h("div");

  /**
   * @param {App} app
   * @param {Running} running
   */
  constructor(app, running) {
    this.app = app;
    this.running = running;
  }

  async reload() {
    const before = this.running.revision;
    this.running = (await this.app.attempt(request("GET", "/api/hardware"))) ?? this.running;
    if (this.wireCheck && this.running.revision === before) return;
    if (draft && draft.revision !== this.running.revision) {
      const isApplied = !differences(this.running.document, draft.board.document).length;
      if (!isApplied) this.app.toast(t("Someone else has changed the wiring, so your changes are dropped."), "warning");
      draft = undefined;
    }
    await this.learnTroubles();
    this.#build();
    this.#examine();
  }

  async learnTroubles() {
    this.#troubles = await request("GET", "/api/hardware/troubles").catch(() => this.#troubles);
  }

  show() {
    const state = this.app.state.value;
    if (state) this.#shows.forEach((show) => show(state, this.#troubles));
  }

  #build() {
    this.wireCheck?.end();
    this.wireCheck = undefined;
    const board = draft?.board ?? this.running;
    const wiring = board.document;
    const cards = new Cards(board, this.running, this.app);
    const take = (/** @type {Promise<Board | undefined>} */ made) => this.app.attempt(this.#take(made));
    /** @type {(items: Wiring["pins"], drops: (name: string) => boolean) => Wiring["pins"]} */
    const without = (items, drops) => Object.fromEntries(Object.entries(items).filter(([name]) => !drops(name)));
    const change = (/** @type {Partial<Wiring>} */ part) => take(checked({ ...wiring, ...part }));
    const outputs = board.terminals.map(({ id }) => id).filter((id) => /^N?Q/.test(id));
    const lists = [
      cards.terminals(
        (id) => take(terminalForm(wiring, id)),
        (id) => change({ pins: without(wiring.pins, (each) => each === id) }),
      ),
      cards.chips(
        (name) => take(chipForm(wiring, name)),
        (name) =>
          change({
            chips: without(wiring.chips, (each) => each === name),
            pins: without(wiring.pins, (id) => String(wiring.pins[id].chip).toLowerCase() === name),
          }),
      ),
      cards.interlocks(
        () => take(interlockForm(wiring, outputs)),
        (index) => change({ interlocks: wiring.interlocks.toSpliced(index, 1) }),
      ),
      card(
        t("Findings"),
        button(t("Check again"), () => this.#examine()),
        [this.#findings],
      ),
    ];
    const columns = h("div", { class: "hardware-columns" }, h("div", {}, lists), cards.header());
    fill(this.element, this.#head(), this.#pending(), columns);
    this.#shows = cards.shows;
    this.show();
  }

  #head() {
    const { name, text, rehearsed, simulated, fromThePage, earlier, terminals } = this.running;
    const simulation = terminals.length ? t("Only the terminals listed here are real") : t("Simulated");
    const badges = [rehearsed ? t("Rehearsal") : simulated && simulation, fromThePage && t("Changed on the page")];
    return h(
      "section",
      { class: "card row" },
      h("h2", {}, name),
      badges.map((badge) => badge && h("span", { class: "badge warning" }, badge)),
      h("span", { class: "spacer" }),
      button(t("Download"), () => download(`${name}.yaml`, text)),
      earlier.length > 0 && button(t("Go back…"), () => this.app.attempt(this.#goBack())),
      button(t("Wire check…"), () => this.app.attempt(this.#checkWires()), { disabled: !!draft || !terminals.length }),
    );
  }

  #pending() {
    if (!draft) return null;
    const wiring = draft.board.document;
    const applying = () => this.app.attempt(apply(this.running, wiring, this.app).then(() => this.reload()));
    return h(
      "section",
      { class: "card pending" },
      h("h2", {}, t("Not applied yet")),
      changeList(differences(this.running.document, wiring)),
      h(
        "div",
        { class: "row" },
        button(t("Apply…"), applying, { class: "primary" }),
        button(t("Discard"), () => this.#take(Promise.resolve(this.running))),
      ),
    );
  }

  /** @param {Promise<Board | undefined>} made */
  async #take(made) {
    const { revision } = this.running;
    const board = await made;
    if (!board) return;
    if (revision !== this.running.revision) {
      throw new Error(t("Someone else has changed the wiring, so your changes are dropped."));
    }
    draft = differences(this.running.document, board.document).length ? { revision, board } : undefined;
    this.#build();
  }

  async #goBack() {
    const { earlier, document } = this.running;
    const choices = earlier.map((_, index) => h("input", { type: "radio", name: "earlier", checked: index === 0 }));
    const content = choices.map((choice, index) =>
      h("label", { class: "choice" }, choice, changeList(differences(document, earlier[index]))),
    );
    if (!(await ask(t("Earlier wirings, the newest first"), content, { agree: t("Accept") }))) return;
    await this.#take(checked(earlier[choices.findIndex((choice) => choice.checked)]));
  }

  async #checkWires() {
    if (!(await mayCheckWires(this.app))) return;
    this.wireCheck = new WireCheck(this.running, this.app, () => this.#build());
    fill(this.element, this.wireCheck.elements);
    this.#shows = this.wireCheck.shows;
    this.show();
  }

  async #examine() {
    fill(this.#findings, h("p", { class: "muted" }, t("Checking…")));
    /** @type {{verdict: string, text: string, fix?: string}[]} */
    const findings = await request("GET", "/api/hardware/findings").catch(({ message }) => [
      { verdict: "FAIL", text: message },
    ]);
    const lines = findings.map(({ verdict, text, fix }) => {
      const tone = { FAIL: "danger", WARN: "warning" }[verdict] ?? "";
      return h("p", { class: `notice ${tone}` }, text, fix && h("small", {}, t("Fix: {0}", fix)));
    });
    fill(this.#findings, lines);
  }
}

/**
 * The board of a wiring, which must be sound.
 * @param {Wiring} wiring
 */
async function checked(wiring) {
  const { board, errors } = await check(wiring);
  if (!board) throw new Error(t("The wiring would be unsound: {0}", errors[0].message));
  return board;
}
