import { Canvas } from "../diagram/canvas.js";
import { showUnits } from "../diagram/lights.js";
import { search } from "../diagram/search.js";
import { button, h, useStyle } from "../dom.js";
import { t } from "../language.js";
import { iconButton } from "../shell/icons.js";
import { Draft } from "./draft.js";
import { Files } from "./files.js";
import { Gestures } from "./gestures.js";
import { arrangeHome } from "./home.js";
import { Inspector } from "./inspector.js";
import { Palette } from "./palette.js";
import { showProblems } from "./problems.js";
import { reviewAndApply, reviewAndKeep } from "./review.js";
import { TextView } from "./text.js";
import { startTrial } from "./trial.js";

/** @import { App } from "../app.js" */
/** @import { Checked, Problem } from "./draft.js" */
/** @import { BlockType } from "./palette.js" */

const STYLES = ["../diagram/canvas.css", "../bench/bench.css", "../panel/view.css", "view.css", "forms.css"];
const MODES = { diagram: t("Diagram"), text: t("Text"), trial: t("Try") };

/** The draft outlives a look at other views. @type {Draft | undefined} */
let kept;

/**
 * @param {HTMLElement} element
 * @param {App} app
 */
export async function mount(element, app) {
  const styles = STYLES.map((path) => useStyle(new URL(path, import.meta.url)));
  const [types] = await Promise.all([app.request("GET", "/api/palette"), ...styles]);
  const editor = new Editor(element, app, (kept ??= new Draft(app)), types);
  return () => editor.dispose();
}

/** Puts the editor's parts together, and keeps them in step with the draft. */
class Editor {
  #element;
  #app;
  #draft;
  #canvas = new Canvas();
  #gestures;
  #inspector;
  #palette;
  #text;
  #trial = h("div", { class: "trial" });
  #problems = h("div", { class: "problems", "aria-label": t("Problems"), role: "group" });
  #hint = h("p", { class: "canvas-hint" });
  #stale = h("div", { class: "banner warning", hidden: true });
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
   */
  constructor(element, app, draft, types) {
    this.#element = element;
    this.#app = app;
    this.#draft = draft;
    this.#gestures = new Gestures(this.#canvas, draft, types);
    this.#inspector = new Inspector(draft, this.#gestures, types, () => arrangeHome(app, draft));
    this.#palette = new Palette(types, (type) => {
      delete element.dataset.side;
      this.#gestures.add(type);
    });
    this.#text = new TextView(draft);
    const files = new Files(app, draft, () => this.#opened());
    this.#build(files);
    this.#listen(files);
    let revision = "";
    this.#subscriptions = [
      draft.checked.subscribe((checked) => this.#show(checked)),
      this.#gestures.selection.subscribe(({ ids, wire }) => {
        element.dataset.side = ids.length || wire ? "inspector" : "";
        this.#inspector.show();
      }),
      app.state.subscribe((state) => {
        if (state.revision === revision) return;
        const isFirst = revision === "";
        revision = state.revision;
        draft.refresh().then(() => {
          if (isFirst) this.#canvas.open();
          this.#showStanding();
        });
      }),
      app.live.subscribe((isLive) => isLive && draft.refresh()),
    ];
  }

  dispose() {
    this.#text.flush();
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
      button(t("Load the newer one"), () => this.#draft.startFromRunning().then(() => this.#opened())),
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
          button(t("Add"), side("palette"), { class: "narrow-only" }),
          button(t("Form"), side("inspector"), { class: "narrow-only" }),
          button(t("Arrange"), arrange, { title: t("Lay the diagram out automatically") }),
          search(this.#canvas),
        ),
        h("span", { class: "spacer" }),
        this.#apply,
      ),
      this.#stale,
      h("div", { class: "board-room" }, this.#palette.element, this.#canvas.element, this.#inspector.element),
      this.#text.element,
      this.#trial,
      this.#problems,
    );
    this.#enter("diagram");
  }

  /** @param {Files} files */
  #listen(files) {
    const options = { signal: this.#listening.signal };
    const hasFile = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes("Files");
    for (const name of /** @type {const} */ (["dragover", "drop"])) {
      addEventListener(name, (event) => hasFile(event) && event.preventDefault(), options);
    }
    addEventListener("drop", (event) => files.open(event.dataTransfer?.files[0]), options);
    addEventListener("keydown", (event) => this.#shortcut(event), options);
  }

  /** @param {KeyboardEvent} event */
  #shortcut(event) {
    const key = event.key?.toLowerCase();
    const isTyping = event.target instanceof Element && event.target.closest("input, textarea, dialog");
    if (!(event.ctrlKey || event.metaKey) || isTyping || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) this.#draft.redo();
    else this.#draft.undo();
  }

  /**
   * @param {string} mode
   * @returns {Promise<void>}
   */
  async #enter(mode) {
    const { dataset } = this.#element;
    if (dataset.mode === mode) return;
    this.#endTrial();
    dataset.mode = mode;
    this.#modes.forEach((each) => (each.ariaPressed = String(each.value === mode)));
    if (mode !== "trial") return;
    await this.#draft.settled();
    const checked = this.#draft.checked.value;
    const leave = () => this.#enter("diagram");
    const end = checked && (await this.#app.attempt(startTrial(this.#trial, checked, this.#app, leave)));
    if (!end) return leave();
    if (dataset.mode === "trial") this.#endTrial = end;
    else end();
  }

  #opened() {
    this.#gestures.select([]);
    if (this.#element.dataset.mode === "trial") this.#enter("diagram");
    this.#canvas.open();
  }

  /** @param {Checked} checked */
  #show(checked) {
    this.#hint.hidden = checked.figures.length > 0;
    this.#hint.textContent = checked.svg
      ? t("Add an input, a block and an output from the palette, or drop a .lsc file here.")
      : t("This text is unreadable or too large, so there is no diagram. Edit it under Text.");
    this.#gestures.show(checked);
    showUnits(this.#canvas.surface, this.#draft.scales);
    this.#inspector.show();
    this.#palette.offer(checked.functions.map(({ name }) => name));
    this.#text.show(checked);
    showProblems(this.#problems, checked.problems, (problem) => this.#visit(problem));
    this.#showStanding();
  }

  #showStanding() {
    const { canUndo, canRedo, isChanged, isStale, checked } = this.#draft;
    this.#undo.disabled = !canUndo;
    this.#redo.disabled = !canRedo;
    this.#stale.hidden = !(isChanged && isStale);
    this.#apply.disabled = !isChanged || isStale || !checked.value?.isValid;
    this.#modes.forEach((each) => (each.disabled = each.value === "trial" && !checked.value?.isValid));
  }

  /** @param {Problem} problem */
  #visit({ figure, line }) {
    const element = figure && this.#element.dataset.mode === "diagram" && this.#canvas.figure(figure);
    if (element) {
      this.#gestures.select([figure]);
      this.#canvas.reveal(element);
    } else if (line) {
      this.#enter("text");
      this.#text.visit(line);
    }
  }
}
