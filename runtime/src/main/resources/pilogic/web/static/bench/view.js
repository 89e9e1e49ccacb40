import { h, useStyle } from "../dom.js";
import { t } from "../language.js";
import { Bench, isOnBench } from "./bench.js";
import { agreesToForce, forceControl } from "./forcing.js";
import { machineChoice } from "./machine-choice.js";
import { controllerHost, Machine } from "./machine.js";
import { recordButton } from "./recording.js";

/** @import { App } from "../app.js" */

/**
 * The teaching panel.
 * @param {HTMLElement} element
 * @param {App} app
 */
export async function mount(element, app) {
  await Promise.all(["bench.css", "machine.css"].map((path) => useStyle(new URL(path, import.meta.url))));
  const everything = h("input", { type: "checkbox" });
  everything.onchange = () => bench.build();
  const forcing = h("input", { type: "checkbox" });
  forcing.onchange = async () => {
    if (forcing.checked) forcing.checked = await agreesToForce(app);
    bench.build();
  };
  const bench = new Bench(app, {
    explain: (name) => app.explain(name),
    shows: (signal) =>
      isOnBench(signal) ||
      (everything.checked && (signal.bound || (/^A?[IQ]\d/.test(signal.id) && !!app.state.value?.board.simulated))),
    extra: (signal) => (forcing.checked ? forceControl(signal, app) : undefined),
  });
  const record = recordButton(app);
  const host = controllerHost(app);
  const machine = new Machine(host, app, true);
  const choice = machineChoice(host, machine, app, app.may("admin"));
  const unsubscribe = app.signals.subscribe(
    () => (choice.hidden = app.hasRealTerminals || !app.state.value?.board.simulated),
  );
  const tools = h(
    "div",
    { class: "row bench-tools" },
    choice,
    h("label", { class: "row" }, everything, t("Unused terminals")),
    app.may("admin") && [
      h("label", { class: "row" }, forcing, t("Forcing")),
      h("span", { class: "spacer" }),
      record.element,
    ],
  );
  element.append(h("div", { class: "page" }, tools, machine.element, bench.element));
  return () => {
    unsubscribe();
    machine.dispose();
    record.dispose();
    bench.dispose();
  };
}
