import { Canvas } from "../diagram/canvas.js";
import { showUnits } from "../diagram/lights.js";
import { search } from "../diagram/search.js";
import { button, fill, h, useStyle } from "../dom.js";
import { LadderEditor } from "../ladder/editor.js";
import { t } from "../language.js";
import { dropped } from "../shell/drop.js";
import { iconButton } from "../shell/icons.js";
import { Checks } from "./checks.js";
import { Clipboard } from "./clipboard.js";
import { menu } from "./controls.js";
import { Draft } from "./draft.js";
import { EMPTY, Files } from "./files.js";
import { Gestures } from "./gestures.js";
import { Inspector } from "./inspector.js";
import { listenToKeys } from "./keys.js";
import { Palette } from "./palette.js";
import { queueRun } from "./playback.js";
import { showProblems, TABLES } from "./problems.js";
import { makeFunction } from "./program-form.js";
import { Proofs } from "./proofs.js";
import { reviewAndApply, reviewAndKeep } from "./review.js";
import { TextView } from "./text.js";
import { startTrial } from "./trial.js";

/** @import { App } from "../app.js" */
/** @import { Exercise } from "../exercises/view.js" */
/** @import { Checked, Edit, Problem } from "./draft.js" */
/** @import { BlockType } from "./palette.js" */

const STYLES = [
  "../diagram/canvas.css",
  "../bench/bench.css",
  "../panel/view.css",
  "../bench/machine.css",
  "checks.css",
  "view.css",
  "proofs.css",
  "forms.css",
  "text.css",
  "../ladder/editor.css",
];
const MODES = { diagram: t("Diagram"), text: t("Text"), trial: t("Try"), check: t("Check"), prove: t("Prove") };

/** The draft outlives a look at other views. A visitor must not get the admin's. @type {Record<string, Draft>} */
const kept = {};

/**
 * @param {HTMLElement} element
 * @param {App} app
 */
export function mount(element, app) {
  const draft = app.may("admin")
    ? (kept.admin ??= new Draft(app))
    : (kept.visitor ??= new Draft(app, "visitor", EMPTY));
  return openEditor(element, app, draft);
}

/**
 * @param {HTMLElement} element
 * @param {App} app
 * @param {Draft} draft
 * @param {Exercise} [exercise] the one that the draft is to solve
 */
export async function openEditor(element, app, draft, exercise) {
  const styles = STYLES.map((path) => useStyle(new URL(path, import.meta.url)));
  const [types] = await Promise.all([app.request("GET", "/api/palette"), ...styles]);
  const editor = new Editor(element, app, draft, types, exercise);
  return () => editor.dispose();
}

/** Puts the editor's parts together, and keeps them in step with the draft. */
class Editor {
  #element;
  #app;
  #draft;
  #canvas = new Canvas();
  #gestures;
  #ladder;
  #clipboard;
  #inspector;
  #palette;
  #proofs;
  #text;
  #checks;
  #exercise;
  #trial = h("div", { class: "trial" });
  #problems = h("div", { class: "problems", "aria-label": t("Problems"), role: "group" });
  #hint = h("p", { class: "canvas-hint" });
  #stale = h("div", { class: "banner warning", hidden: true });
  #trail = h("div", { class: "toolbar trail", hidden: true });
  /** The path of the function that shows, and the text that the sandbox runs. */
  #inside = "";
  #tried = "";
  #undo = iconButton("undo", t("Undo"), () => this.#draft.undo());
  #redo = iconButton("redo", t("Redo"), () => this.#draft.redo());
  #apply = button(t("Apply…"), () => reviewAndApply(this.#app, this.#draft), { class: "primary" });
  #modes = Object.entries(MODES).map(([mode, title]) => button(title, () => this.#enter(mode), { value: mode }));
  #endTrial = () => {};
  #listening = new AbortController();
  #subscriptions;

  /**
   * @param {HTMLElement} element
   * @param {App} app
   * @param {Draft} draft
   * @param {BlockType[]} types
   * @param {Exercise} [exercise]
   */
  constructor(element, app, draft, types, exercise) {
    this.#exercise = exercise;
    this.#checks = new Checks(app, draft, exercise);
    this.#apply.hidden = draft.isApart;
    // One proof runs at a time, and can take a minute, so a classroom's visitors get none.
    this.#modes.forEach((each) => (each.hidden = each.value === "prove" && !app.may("admin")));
    if (draft.isApart) draft.refresh().then(() => this.#canvas.open());
    this.#element = element;
    this.#app = app;
    this.#draft = draft;
    this.#gestures = new Gestures(this.#canvas, draft, types);
    this.#ladder = new LadderEditor(draft, this.#gestures, this.#canvas, types);
    this.#inspector = new Inspector(app, draft, this.#gestures, types);
    this.#clipboard = new Clipboard(app, draft, this.#gestures);
    this.#gestures.onEnter = () => this.#inspector.focus();
    this.#palette = new Palette(types, (type) => {
      delete element.dataset.side;
      this.#gestures.add(type);
    });
    this.#text = new TextView(draft, types);
    this.#proofs = new Proofs(app, draft, types, (result) => {
      queueRun(result);
      this.#enter("trial");
    });
    const place = (/** @type {Edit} */ edit) => this.#enter("diagram").then(() => this.#gestures.place(edit));
    const files = new Files(app, draft, place, () => this.#opened());
    this.#build(files);
    this.#listen();
    let [revision, overrides] = ["", ""];
    this.#subscriptions = [
      draft.checked.subscribe((checked) => this.#show(checked)),
      this.#gestures.selection.subscribe(({ ids, wire }) => {
        element.dataset.side = ids.length || wire ? "inspector" : "";
        this.#inspector.show();
      }),
      app.state.subscribe((state) => {
        if (overrides !== JSON.stringify(state.overrides)) this.#inspector.show();
        overrides = JSON.stringify(state.overrides);
        if (state.revision === revision) return;
        const isFirst = revision === "";
        revision = state.revision;
        draft.refresh().then(() => {
          if (isFirst) this.#canvas.open();
          this.#showStanding();
        });
      }),
      app.live.subscribe((isLive) => isLive && draft.refresh()),
      dropped.subscribe((file) => {
        dropped.value = undefined;
        this.#text.flush();
        draft.refresh().then(() => files.drop(file));
      }),
    ];
  }

  dispose() {
    this.#text.dispose();
    this.#endTrial();
    this.#element.dataset.mode = "";
    this.#listening.abort();
    this.#subscriptions.forEach((end) => end());
  }

  /** @param {Files} files */
  #build(files) {
    const { dataset } = this.#element;
    const side = (/** @type {string} */ name) => () => (dataset.side = dataset.side === name ? "" : name);
    const arrange = () => this.#draft.edit({ action: "arrange" }).then(() => this.#canvas.open());
    this.#stale.append(
      t("The controller's program has changed since this edit began."),
      button(t("Load the newer one"), () => files.loadRunning()),
      button(t("Compare, and keep mine…"), () => reviewAndKeep(this.#app, this.#draft)),
    );
    this.#canvas.element.append(this.#hint);
    this.#element.append(
      h(
        "div",
        { class: "toolbar" },
        files.menu(),
        h("div", { class: "modes", role: "group", "aria-label": t("Way of editing") }, this.#modes),
        h("div", { class: "row history" }, this.#undo, this.#redo),
        h(
          "div",
          { class: "row diagram-tools" },
          this.#ladder.notation.element,
          button(t("Add"), side("palette"), { class: "narrow-only" }),
          button(t("Form"), side("inspector"), { class: "narrow-only" }),
          ...this.#editMenu(),
          button(t("Arrange"), arrange, { title: t("Lay the diagram out automatically") }),
          search(this.#canvas),
        ),
        h("span", { class: "spacer" }),
        this.#apply,
      ),
      this.#stale,
      this.#trail,
      h(
        "div",
        { class: "board-room" },
        this.#palette.element,
        this.#ladder.element,
        this.#canvas.element,
        this.#inspector.element,
      ),
      this.#proofs.element,
      this.#text.element,
      this.#trial,
      this.#checks.element,
      this.#problems,
    );
    this.#enter("diagram");
  }

  #editMenu() {
    const [clipboard, gestures] = [this.#clipboard, this.#gestures];
    const isPossible = () => clipboard.hasSelection;
    return menu(t("Edit ▾"), [
      { title: t("Select all"), keys: "Ctrl+A", run: () => gestures.selectAll() },
      { title: t("Copy"), keys: "Ctrl+C", run: () => clipboard.copy(), isPossible },
      { title: t("Cut out"), keys: "Ctrl+X", run: () => clipboard.cut(), isPossible },
      { title: t("Paste"), keys: "Ctrl+V", run: () => clipboard.paste(), isPossible: () => clipboard.hasClip },
      { title: t("Duplicate"), keys: "Ctrl+D", run: () => clipboard.duplicate(), isPossible },
      { title: t("Make a function…"), run: () => makeFunction(this.#draft, gestures), isPossible },
    ]);
  }

  #listen() {
    const { signal } = this.#listening;
    addEventListener("pagehide", () => this.#text.flush(), { signal });
    listenToKeys(
      {
        draft: this.#draft,
        gestures: this.#gestures,
        clipboard: this.#clipboard,
        mode: () => this.#element.dataset.mode ?? "",
        focusForm: () => this.#inspector.focus(),
      },
      signal,
    );
  }

  /**
   * @param {string} mode
   * @returns {Promise<void>}
   */
  async #enter(mode) {
    const { dataset } = this.#element;
    if (dataset.mode === mode) return;
    this.#endTrial();
    this.#text.flush();
    dataset.mode = mode;
    this.#modes.forEach((each) => (each.ariaPressed = String(each.value === mode)));
    this.#showProblems();
    if (mode === "text") await this.#app.attempt(this.#text.open());
    if (mode === "check") await this.#checks.open();
    if (mode !== "trial") return;
    this.#tried = "";
    await this.#draft.open("");
    const checked = this.#draft.checked.value;
    this.#tried = checked?.text ?? "";
    const leave = () => this.#enter("diagram");
    const drawn = checked && { ...checked, svg: this.#ladder.notation.pick(checked) };
    const end = drawn && (await this.#app.attempt(startTrial(this.#trial, drawn, this.#app, leave, this.#exercise)));
    if (!end) return leave();
    if (dataset.mode === "trial") this.#endTrial = end;
    else end();
  }

  #opened() {
    this.#gestures.select([]);
    if (/trial|check/.test(this.#element.dataset.mode ?? "")) this.#enter("diagram");
    this.#ladder.opened();
    this.#canvas.open();
  }

  /** @param {Checked} checked */
  #show(checked) {
    // The sandbox must never run another program than the draft.
    if (this.#element.dataset.mode === "trial" && this.#tried && this.#tried !== checked.text) this.#enter("diagram");
    const isElsewhere = checked.inside !== this.#inside;
    this.#inside = checked.inside;
    if (isElsewhere) this.#gestures.select([]);
    this.#hint.hidden = checked.figures.length > 0;
    this.#hint.textContent = checked.svg
      ? t("Add an input, a block and an output from the palette, or drop a .lsc file here.")
      : t("This text is unreadable or too large, so there is no diagram. Edit it under Text.");
    this.#gestures.show(checked);
    this.#ladder.show(checked);
    if (isElsewhere) this.#canvas.open();
    if (!checked.inside) showUnits(this.#canvas.surface, this.#draft.scales);
    this.#inspector.show();
    this.#proofs.follow();
    const usable = checked.functions.filter(({ path }) => !`${checked.inside}/`.startsWith(`${path}/`));
    this.#palette.offer(
      usable.map(({ name }) => name),
      checked.inside !== "",
    );
    this.#text.show(checked);
    this.#checks.follow(checked.text);
    this.#showTrail();
    this.#showProblems();
    this.#showStanding();
  }

  #showTrail() {
    this.#trail.hidden = !this.#inside;
    fill(
      this.#trail,
      button(t("Back to the program"), () => this.#draft.open("")),
      h("span", {}, t("Inside the function {0}. A change here changes each of its uses.", this.#inside)),
    );
  }

  #showProblems() {
    const isForForms = this.#element.dataset.mode !== "text";
    showProblems(this.#problems, this.#draft.checked.value?.problems ?? [], isForForms, (each) => this.#visit(each));
  }

  #showStanding() {
    const { canUndo, canRedo, isChanged, isStale, checked } = this.#draft;
    this.#undo.disabled = !canUndo;
    this.#redo.disabled = !canRedo;
    this.#stale.hidden = !(isChanged && isStale);
    this.#apply.disabled = !isChanged || isStale || !checked.value?.isValid;
    this.#modes.forEach((each) => (each.disabled = /trial|check/.test(each.value) && !checked.value?.isValid));
  }

  /** @param {Problem} problem */
  async #visit({ inside, section, line, column }) {
    if (this.#element.dataset.mode === "diagram") {
      await this.#draft.open(inside);
      const figure = this.#draft.checked.value?.problems.find(
        (each) => each.line === line && each.column === column,
      )?.figure;
      const element = figure && this.#canvas.figure(figure);
      if (element) this.#canvas.reveal(element);
      if (element || TABLES[section ?? ""] || /^(cycle|zone)$/.test(section ?? "")) {
        this.#gestures.select(figure && element ? [figure] : []);
        this.#element.dataset.side = "inspector";
        return;
      }
    }
    if (!line) return;
    await this.#enter("text");
    this.#text.visit(line, column ?? 1);
  }
}
