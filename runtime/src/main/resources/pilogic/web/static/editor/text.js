import { fill, h } from "../dom.js";
import { t } from "../language.js";

/** @import { Checked, Draft } from "./draft.js" */

const PAUSE_MS = 400;
const LINE_HEIGHT = 20;

/** The draft as text, with line numbers and the lines of its problems marked. */
export class TextView {
  #area = h("textarea", { "aria-label": t("Program text"), spellcheck: "false", autocapitalize: "off", wrap: "off" });
  #numbers = h("pre");
  #marks = h("div");
  #margin = h("div", { class: "margin", "aria-hidden": "true" }, this.#marks, this.#numbers);
  element = h("div", { class: "text-view" }, this.#margin, this.#area);
  #draft;
  #timer = 0;
  /** How many typed texts are on their way into the draft. */
  #pending = 0;

  /** @param {Draft} draft */
  constructor(draft) {
    this.#draft = draft;
    this.#area.oninput = () => {
      this.#number();
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.flush(), PAUSE_MS);
    };
    this.#area.onblur = () => this.flush();
    this.#area.onscroll = () => (this.#margin.style.translate = `0 ${-this.#area.scrollTop}px`);
  }

  /** Hands what has been typed to the draft. */
  async flush() {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#pending++;
    await this.#draft.type(this.#area.value);
    this.#pending--;
  }

  /** @param {Checked} checked */
  show({ text, problems }) {
    if (!this.#timer && !this.#pending && this.#area.value !== text) this.#area.value = text;
    this.#number();
    const marks = problems.flatMap(({ line, isError }) =>
      line ? h("i", { class: isError ? "danger" : "warning", style: `top: ${(line - 1) * LINE_HEIGHT}px` }) : [],
    );
    fill(this.#marks, marks);
  }

  /** @param {number} line */
  visit(line) {
    const lines = this.#area.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((length, each) => length + each.length + 1, 0);
    this.#area.focus();
    this.#area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    this.#area.scrollTop = line * LINE_HEIGHT - this.#area.clientHeight / 2;
  }

  #number() {
    this.#numbers.textContent = this.#area.value
      .split("\n")
      .map((_, index) => index + 1)
      .join("\n");
  }
}
