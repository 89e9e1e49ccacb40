import { h } from "../dom.js";
import { t } from "../language.js";
import { urlOf } from "../url.js";
import { completions } from "./completion.js";
import { problemText } from "./problems.js";

/** @import { Checked, Draft } from "./draft.js" */
/** @import { BlockType } from "./palette.js" */

const PAUSE_MS = 400;
const WORD = /[\p{L}\p{N}_.-]/u;

/** The Ace editor, which comes without types. @type {any} */
let ace;

/** The draft as text, with its problems in their places. The editor behind it is loaded when it is first opened. */
export class TextView {
  element = h("div", { class: "text-view" });
  #draft;
  #types;
  /** @type {any} */
  #editor;
  /** The latest text that could be drawn, for its names. @type {Checked | undefined} */
  #readable;
  /** @type {number[]} */
  #marks = [];
  #timer = 0;
  /** How many typed texts are on their way into the draft. */
  #pending = 0;
  #isShowing = false;

  /**
   * @param {Draft} draft
   * @param {BlockType[]} types
   */
  constructor(draft, types) {
    this.#draft = draft;
    this.#types = types;
  }

  async open() {
    ace ??= await loadAce();
    this.#editor ??= this.#build();
    this.#editor.resize();
    if (this.#draft.checked.value) this.show(this.#draft.checked.value);
  }

  dispose() {
    this.flush();
    this.#editor?.destroy();
  }

  /** Hands what has been typed to the draft. */
  async flush() {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#pending++;
    await this.#draft.type(this.#editor.getValue());
    this.#pending--;
  }

  /** @param {Checked} checked */
  show(checked) {
    if (checked.svg || !this.#readable) this.#readable = checked;
    const session = this.#editor?.session;
    if (!session) return;
    if (!this.#timer && !this.#pending && session.getValue() !== checked.text) {
      const caret = this.#editor.getCursorPosition();
      this.#isShowing = true;
      session.setValue(checked.text);
      this.#isShowing = false;
      this.#editor.moveCursorToPosition(caret);
    }
    const placed = checked.problems
      .filter(({ line }) => line)
      .map((problem) => ({
        row: (problem.line ?? 1) - 1,
        column: (problem.column ?? 1) - 1,
        text: problemText(problem, false),
        type: problem.isError ? "error" : "warning",
      }));
    session.setAnnotations(placed);
    this.#marks.forEach((mark) => session.removeMarker(mark));
    this.#marks = placed.map(({ row, column, type }) => {
      const length = /^[^,}\]:]*/.exec(session.getLine(row).slice(column))?.[0].length || 1;
      return session.addMarker(new ace.Range(row, column, row, column + length), `problem-mark ${type}`, "text");
    });
  }

  /**
   * @param {number} line
   * @param {number} column
   */
  visit(line, column) {
    this.#editor?.gotoLine(line, column - 1);
    this.#editor?.focus();
  }

  #build() {
    const editor = ace.edit(this.element.appendChild(h("div")), {
      useWorker: false,
      mode: yamlMode(),
      tabSize: 2,
      showPrintMargin: false,
      enableKeyboardAccessibility: true,
      enableLiveAutocompletion: true,
      enableBasicAutocompletion: true,
    });
    editor.completers = [{ identifierRegexps: [WORD], getCompletions: this.#complete.bind(this) }];
    editor.renderer.scroller.ariaLabel = t("Program text");
    editor.on("change", () => {
      if (this.#isShowing) return;
      // Enter must not turn a B4 that was just typed into a suggested B40.
      ace.require("ace/autocomplete").Autocomplete.for(editor).autoSelect = false;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.flush(), PAUSE_MS);
    });
    editor.on("blur", () => this.flush());
    return editor;
  }

  /**
   * @param {unknown} _editor
   * @param {any} session
   * @param {{row: number, column: number}} caret
   * @param {string} _prefix
   * @param {(error: null, found: unknown[]) => void} done
   */
  #complete(_editor, session, { row, column }, _prefix, done) {
    const line = session.getLine(row);
    const before = [...session.getLines(0, row).slice(0, row), line.slice(0, column)].join("\n");
    done(null, this.#readable ? completions(before, line.slice(column), this.#readable, this.#types) : []);
  }
}

/** Ace's own rules colour neither the keys within braces nor times. */
function yamlMode() {
  const mode = new (ace.require("ace/mode/yaml").Mode)();
  const rules = new mode.HighlightRules();
  rules
    .getRules()
    .start.splice(1, 0, { token: "meta.tag", regex: /[\w-]+(?=: )/ }, { token: "constant", regex: /\b\d[\w.:]*/ });
  mode.HighlightRules = function () {
    return rules;
  };
  return mode;
}

async function loadAce() {
  for (const name of ["ace", "mode-yaml", "ext-language_tools"]) {
    await new Promise((onload, fail) => {
      const onerror = () => fail(new Error(t("The controller does not answer.")));
      document.head.append(h("script", { src: urlOf(`/ace/${name}.js`), onload, onerror }));
    });
  }
  const loaded = /** @type {any} */ (window).ace;
  loaded.config.set("basePath", urlOf("/ace"));
  return loaded;
}
