import { button, h, setText } from "../dom.js";
import { t } from "../language.js";

/** @import { Result } from "./proofs.js" */
/** @import { Sandbox } from "./sandbox.js" */

/** However many steps a run has, it takes about this long, but no step longer than the other. */
const [RUN_MS, STEP_MS] = [8000, 900];

/** The run that the next trial is to play. @type {Result | undefined} */
let queued;

/** @param {Result} result */
export function queueRun(result) {
  queued = result;
}

export function takeRun() {
  const run = queued;
  queued = undefined;
  return run;
}

/**
 * Plays a proof's run in a new, paused sandbox, and stops after the scan that it is about.
 * @param {Sandbox} sandbox
 * @param {Result} result
 */
export function playback(sandbox, { name, rule, story, steps }) {
  const status = h("strong", { role: "status" }, t("Playing…"));
  let pause = Math.min(STEP_MS, RUN_MS / steps.length);
  const skip = button(t("To the end"), () => (pause = 0));
  const element = h(
    "section",
    { class: "playback", "aria-label": t("Run of a proof") },
    h("div", { class: "row" }, status, h("span", { class: "spacer" }, name || rule), skip),
    h(
      "ol",
      { class: "story" },
      story.map((line) => h("li", {}, line)),
    ),
  );
  play(sandbox, steps, () => new Promise((goOn) => setTimeout(goOn, pause)), element).then((isComplete) => {
    skip.hidden = true;
    setText(status, isComplete ? t("Paused at the end of the run.") : t("The run was interrupted."));
  });
  return element;
}

/**
 * @param {Sandbox} sandbox
 * @param {Result["steps"]} steps
 * @param {() => Promise<unknown>} wait
 * @param {HTMLElement} element playing ends when it leaves the page
 * @returns {Promise<boolean>} false if the user, or a refusal, came between
 */
async function play(sandbox, steps, wait, element) {
  const { cycle } = sandbox.state.value?.scan ?? {};
  let [due, cut, own] = [0, "", sandbox.state.value];
  /** @param {Record<string, unknown>} step */
  async function scansRun(step) {
    const before = own;
    if (!element.isConnected || !sandbox.isPaused || sandbox.state.value?.scan.count !== own?.scan.count) return 0;
    await sandbox.act(step);
    own = sandbox.state.value;
    return own?.scan.count - before?.scan.count;
  }
  for (const { at, clock, set, powerCut } of steps) {
    await wait();
    // A proof's power cut leaves out one scan. Nothing need happen in the first scan after it.
    due += cut ? cycle : 0;
    while (due <= at) {
      const step = due < at ? { scans: (at - due) / cycle } : { scans: 1, set, ...(clock && { clock }) };
      const scans = await scansRun({ ...step, ...(cut && { "power-cut": cut }) });
      if (!scans) return false;
      [due, cut] = [due + scans * cycle, ""];
    }
    cut = powerCut;
  }
  return true;
}
