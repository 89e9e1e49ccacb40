import { button, download, h } from "../dom.js";
import { t } from "../language.js";
import { ask } from "../shell/dialog.js";

/** @import { App } from "../app.js" */

/**
 * A button that begins a run, and ends it with a scenario file. The run outlives a reload and a lost connection, but
 * not the controller, whose record it is taken from.
 * @param {App} app
 */
export function recordButton(app) {
  /** @returns {{from: number, started: number} | null} */
  const run = () => JSON.parse(sessionStorage.getItem("recording") ?? "null");
  const element = button("", async () => {
    element.disabled = true;
    await app.attempt(run() ? finish() : begin());
    element.disabled = false;
    show();
  });

  function show() {
    element.textContent = run() ? t("● Stop and save the scenario") : t("Record a scenario");
    element.className = run() ? "danger" : "";
  }

  /** A scenario begins with a first scan, so the run should. But real equipment is never stopped for that. */
  async function begin() {
    const starts = app.state.value?.mode === "STOP";
    const lead = h("p", {}, t("A recording needs the program to run. Outputs may switch on at once."));
    if (starts && !(await ask(t("Start the program?"), [lead], { agree: t("Start") }))) return;
    const restarts =
      !starts && app.state.value?.mode === "RUN" && app.state.value.board.simulated && !app.hasRealTerminals;
    const latest = async () => (await app.request("GET", "/api/trend?last=0")).latest;
    // The first answer may take seconds, which the program must not spend in STOP.
    let from = await latest();
    if (restarts) {
      await app.command("PUT", "/api/mode", "STOP");
      from = await latest();
    }
    if (starts || restarts) await app.command("PUT", "/api/mode", "RUN");
    sessionStorage.setItem("recording", JSON.stringify({ from, started: app.state.value?.started }));
    app.toast(
      starts || restarts ? t("The program has started anew. Work the inputs, then stop.") : t("Recording from now on."),
    );
  }

  async function finish() {
    const scenario = await app.request("GET", `/api/scenario?from=${run()?.from}`).catch((failure) => {
      // Only a refusal is final.
      if (failure.status === 400) sessionStorage.removeItem("recording");
      throw failure;
    });
    sessionStorage.removeItem("recording");
    download("bench.test.yaml", scenario);
  }

  show();
  const dispose = app.state.subscribe(({ started }) => {
    if ((run()?.started ?? started) === started) return;
    sessionStorage.removeItem("recording");
    app.toast(t("The controller has restarted, so the recording is lost."), "warning");
    show();
  });
  return { element, dispose };
}
