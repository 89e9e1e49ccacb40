import { button, download, fill, h, parseSvg } from "../dom.js";
import { t } from "../language.js";
import { write } from "./draft-store.js";

/** @import { ApiError, Problem } from "../api.js" */
/** @import { App } from "../app.js" */
/** @import { Exercise } from "../exercises/view.js" */
/** @import { Draft } from "./draft.js" */

/** @typedef {{name: string, passed: boolean, failures: {problem: Problem, svg: string}[], further: number}} Result */

const EXAMPLE = `name: Q1 follows I1
steps:
  - {at: 1s, set: {I1: 1}, expect: {Q1: 1}, within: 50ms}
  - {after: 2s, set: {I1: 0}, expect: {Q1: 0}, within: 50ms}
`;

/** Runs an exercise's scenarios, or the user's own, on the draft, and draws each failure. */
export class Checks {
  element = h("div", { class: "checks" });
  #results = h("div", { class: "check-results", role: "status" });
  #own = h("textarea", { rows: 10, spellcheck: "false", wrap: "off", "aria-label": t("Your own scenarios") });
  #app;
  #draft;
  #exercise;
  /** Only the latest run is shown. */
  #runs = 0;
  #tested = "";

  /**
   * @param {App} app
   * @param {Draft} draft
   * @param {Exercise} [exercise]
   */
  constructor(app, draft, exercise) {
    this.#app = app;
    this.#draft = draft;
    this.#exercise = exercise;
    const key = `scenarios ${location.pathname} ${draft.name}`;
    const keep = () => write(localStorage, key, this.#own.value);
    this.#own.value = localStorage.getItem(key) ?? EXAMPLE;
    this.#own.oninput = keep;
    const picker = h("input", { type: "file", accept: ".yaml,.yml,.json" });
    picker.onchange = async () => {
      this.#own.value = (await picker.files?.[0]?.text()) ?? this.#own.value;
      picker.value = "";
      keep();
    };
    const tools = h(
      "div",
      { class: "row" },
      button(t("Run them"), () => this.#run(this.#own.value, false), { class: "primary" }),
      button(t("Open a file…"), () => picker.click()),
      button(t("Download"), () => download("scenarios.test.yaml", this.#own.value)),
    );
    const lead = h("p", { class: "muted" }, t("They run on the draft, in virtual time. Separate them with ---."));
    const summary = h("summary", {}, t("Your own scenarios"));
    this.element.append(h("details", { open: !exercise }, summary, lead, this.#own, tools), this.#results);
  }

  open() {
    return this.#exercise && this.#run(this.#exercise.text, true);
  }

  /** @param {string} text a verdict on another text than the draft's must not stay */
  follow(text) {
    if (this.#tested && this.#tested !== text) {
      this.#runs++;
      this.#tested = "";
      fill(this.#results);
    }
  }

  /**
   * @param {string} scenarios
   * @param {boolean} isExercise
   */
  async #run(scenarios, isExercise) {
    this.#tested = "";
    const run = ++this.#runs;
    fill(this.#results, h("p", { class: "muted" }, t("Checking…")));
    await this.#draft.settled();
    const text = (this.#tested = this.#draft.text);
    const shown = await this.#app.request("POST", "/api/draft/test", { text, scenarios }).then(
      ({ results, warnings }) => [
        this.#verdict(results, isExercise),
        ...warnings.map((/** @type {Problem} */ warning) => notice(warning, "warning")),
        ...results.map(resultOf),
      ],
      (/** @type {ApiError} */ failure) =>
        (failure.problems.length ? failure.problems : [failure]).map((problem) => notice(problem, "danger")),
    );
    if (run === this.#runs) fill(this.#results, shown);
  }

  /**
   * @param {Result[]} results
   * @param {boolean} isExercise
   */
  #verdict(results, isExercise) {
    const passed = results.filter((result) => result.passed).length;
    const hasPassed = passed === results.length;
    return h(
      "p",
      { class: `notice verdict ${hasPassed ? "passed" : "danger"}` },
      hasPassed && isExercise && `${t("Solved!")} `,
      t("{0} of {1} scenarios passed.", passed, results.length),
    );
  }
}

/** @param {Result} result */
function resultOf({ name, passed, failures, further }) {
  return h(
    "section",
    { class: "card" },
    h(
      "h2",
      {},
      h("span", { class: `badge ${passed ? "passed" : "danger"}` }, passed ? t("Passed") : t("Failed")),
      name,
    ),
    failures.map(({ problem, svg }) =>
      h("figure", {}, h("figcaption", {}, problem.message), h("div", { tabindex: 0 }, parseSvg(svg))),
    ),
    further > 0 && h("p", { class: "muted" }, t("And {0} more.", further)),
  );
}

/**
 * @param {Problem} problem
 * @param {string} tone
 */
function notice({ message, hint, line }, tone) {
  const place = line ? h("b", {}, `${t("Line {0}", line)} `) : undefined;
  return h("p", { class: `notice ${tone}` }, place, hint ? `${message} (${hint})` : message);
}
