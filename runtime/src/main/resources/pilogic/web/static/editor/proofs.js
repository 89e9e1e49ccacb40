import { send } from "../api.js";
import { button, download, fill, h } from "../dom.js";
import { t } from "../language.js";
import { iconButton } from "../shell/icons.js";
import { hint } from "./controls.js";
import { notices } from "./problems.js";
import { editRule, ruleText } from "./rule-form.js";
import { valuesOf } from "./signals.js";

/** @import { App } from "../app.js" */
/** @import { Draft } from "./draft.js" */
/** @import { BlockType } from "./palette.js" */
/** @import { Rule } from "./rule-form.js" */

/** @typedef {{at: number, clock: string, set: Record<string, string>, powerCut: string}} RunStep */

/**
 * @typedef {object} Result
 * @property {string} name
 * @property {string} rule
 * @property {"proved" | "broken" | "unknown"} verdict
 * @property {string[]} warnings
 * @property {string[]} notes
 * @property {string[]} story
 * @property {string | null} scenario
 * @property {RunStep[]} steps
 */

/** @typedef {{rules: Result[], findings: {text: string}[], assumptions: string[]}} Proof */

const VERDICTS = { proved: t("Proved"), broken: t("Broken"), unknown: t("Unknown") };
const TIMES = ["10s", "30s", "60s"];
/** The longest proof may have to wait for the worker's start, and for someone else's proof. */
const PATIENCE_MS = 180_000;
const BEFORE_APPLYING_SECONDS = 5;

/** The editor's Prove: the draft's rules and assumptions, and what came of them. */
export class Proofs {
  element = h("div", { class: "proofs" });

  #app;
  #draft;
  #types;
  #play;
  #time = h(
    "select",
    { "aria-label": t("Time for each rule") },
    TIMES.map((value) => h("option", { value }, value)),
  );
  #prove = button(t("Prove now"), () => (this.#isRunning ? this.#forget() : this.#run()), { class: "primary" });
  #progress = h("span", { class: "muted", role: "status" });
  #lists = h("div");
  #isRunning = false;
  /** The text that the proof is of. A verdict must never stand beside another program. */
  #text = "";
  /** @type {Proof} */
  #proof = { rules: [], findings: [], assumptions: [] };

  /**
   * @param {App} app
   * @param {Draft} draft
   * @param {BlockType[]} types
   * @param {(result: Result) => void} play shows a run in Try
   */
  constructor(app, draft, types, play) {
    this.#app = app;
    this.#draft = draft;
    this.#types = types;
    this.#play = play;
    this.element.append(
      hint(t("A proof covers every possible input. It says nothing of the wiring, the relays or the machine.")),
      h("div", { class: "row" }, this.#prove, this.#time, this.#progress),
      this.#lists,
    );
  }

  /** Call whenever the draft has been checked. */
  follow() {
    if (this.#text !== this.#draft.checked.value?.text) this.#forget();
  }

  #forget() {
    this.#text = this.#draft.checked.value?.text ?? "";
    this.#proof = { rules: [], findings: [], assumptions: [] };
    this.#isRunning = false;
    this.#show();
  }

  async #run() {
    await this.#draft.settled();
    this.#forget();
    const [proof, count] = [this.#proof, this.#written("rules").length];
    this.#isRunning = true;
    for (let number = 1; number <= Math.max(1, count); number++) {
      this.#show();
      const query = `time=${this.#time.value}${count ? `&rule=${number}` : ""}`;
      const reply = await this.#app.attempt(request(this.#text, query));
      if (proof !== this.#proof) return;
      if (!reply) break;
      Object.assign(proof, reply, { rules: [...proof.rules, ...reply.rules] });
    }
    this.#isRunning = false;
    this.#show();
  }

  /**
   * @param {string} key
   * @returns {Rule[]}
   */
  #written(key) {
    return this.#draft.checked.value?.settings[key] ?? [];
  }

  #show() {
    const checked = this.#draft.checked.value;
    const { rules, findings, assumptions } = this.#proof;
    const count = this.#written("rules").length;
    const errors = checked?.problems.filter(({ isError }) => isError) ?? [];
    this.#prove.textContent = this.#isRunning ? t("Cancel") : t("Prove now");
    this.#prove.disabled = !checked?.isValid;
    this.#progress.textContent = this.#isRunning ? t("Proving {0} of {1}…", rules.length + 1, Math.max(1, count)) : "";
    const isSurveyed = count === 0 && assumptions.length > 0;
    const list = (/** @type {string[]} */ lines) =>
      h(
        "ul",
        {},
        lines.map((line) => h("li", {}, line)),
      );
    fill(
      this.#lists,
      notices(errors),
      h("h3", {}, t("Rules")),
      count === 0 && hint(t("With no rules, Prove looks for outputs that are stuck, or that exclude each other.")),
      isSurveyed && list(findings.length ? findings.map(({ text }) => text) : [t("Nothing was found.")]),
      this.#written("rules").map((rule, index) => this.#card("rules", index, rules[index])),
      button(t("Add a rule…"), () => this.#change("rules", count)),
      h("h3", {}, t("Assumed of the inputs")),
      this.#written("assume").map((rule, index) => this.#card("assume", index)),
      button(t("Add an assumption…"), () => this.#change("assume", this.#written("assume").length)),
      assumptions.length > 0 && h("h3", {}, t("What the proof covers")),
      list(assumptions),
    );
  }

  /**
   * @param {string} key
   * @param {number} index
   * @param {Result} [result]
   */
  #card(key, index, result) {
    const rule = this.#written(key)[index];
    const title = rule.name ? `${rule.name} (${ruleText(rule)})` : ruleText(rule);
    const remove = () =>
      this.#save(
        key,
        this.#written(key).filter((each) => each !== rule),
      );
    const head = h(
      "div",
      { class: "row" },
      result && h("span", { class: `verdict ${result.verdict}` }, VERDICTS[result.verdict]),
      button(title, () => this.#change(key, index), { class: "rule-title", title: t("Change this rule") }),
      iconButton("trash", t("Remove {0}", title), remove),
    );
    if (!result) return h("div", { class: "rule" }, head);
    const { scenario, steps } = result;
    const actions = h(
      "div",
      { class: "row" },
      steps.length > 0 && button(t("Play in Try"), () => this.#play(result)),
      scenario !== null && button(t("Download the scenario"), () => download(`rule-${index + 1}.test.yaml`, scenario)),
    );
    return h("div", { class: "rule" }, head, details(result), actions);
  }

  /**
   * @param {string} key
   * @param {number} index one past the last adds a rule
   */
  async #change(key, index) {
    const checked = this.#draft.checked.value;
    if (!checked) return;
    const connectors = checked.figures
      .filter(({ sort }) => /INPUT|OUTPUT|FLAG/.test(sort))
      .map(({ id, name }) => ({ value: name || id, detail: id }));
    const signals = key === "rules" ? [...connectors, ...valuesOf(checked, this.#types)] : connectors;
    const rules = this.#written(key);
    const rule = await editRule(rules[index] ?? {}, key === "assume", signals);
    if (rule) await this.#save(key, Object.assign([...rules], { [index]: rule }));
  }

  /** @type {(key: string, rules: Rule[]) => Promise<unknown>} */
  #save = (key, rules) => this.#draft.edit({ action: "set", inside: "", key, value: rules });
}

/**
 * Proves a draft that is about to be applied, and warns of what is not proved. For a few seconds, until there is an
 * answer, the dialog that it stands in cannot be agreed to.
 * @param {Draft} draft
 */
export function proofNotice(draft) {
  if (!draft.checked.value?.settings.rules.length) return undefined;
  const element = h("div", { class: "proof-notice", role: "status" }, hint(t("Proving the rules…")));
  const hold = (/** @type {boolean} */ isHeld) =>
    element.closest("dialog")?.querySelector(".dialog-answers .primary")?.toggleAttribute("disabled", isHeld);
  queueMicrotask(() => hold(true));
  setTimeout(() => hold(false), BEFORE_APPLYING_SECONDS * 1000);
  request(draft.text, `time=${BEFORE_APPLYING_SECONDS}s`)
    .then(({ rules }) => {
      const doubtful = rules.filter(({ verdict, warnings }) => verdict !== "proved" || warnings.length > 0);
      fill(element, doubtful.length ? doubtful.map(warningOf) : h("p", {}, t("Every rule is proved.")));
    })
    .catch(({ message }) =>
      fill(element, h("p", { class: "notice warning" }, t("The rules were not proved: {0}", message))),
    )
    .finally(() => hold(false));
  return element;
}

/** @param {Result} result */
function warningOf(result) {
  const title = `${VERDICTS[result.verdict]}: ${result.name || result.rule}`;
  return h(
    "div",
    { class: `notice ${result.verdict === "broken" ? "danger" : "warning"}` },
    h("strong", {}, title),
    details(result),
  );
}

/** @param {Result} result */
function details({ warnings, story, notes }) {
  return [
    ...warnings.map((warning) => h("p", { class: "notice warning" }, warning)),
    story.length > 0 &&
      h(
        "ol",
        { class: "story" },
        story.map((line) => h("li", {}, line)),
      ),
    ...notes.map((note) => h("p", {}, note)),
  ];
}

/** @type {(text: string, query: string) => Promise<Proof>} */
const request = async (text, query) =>
  (await send("POST", `/api/draft/prove?${query}`, new Blob([text]), {}, PATIENCE_MS)).json();
