import { Bench } from "../bench/bench.js";
import { machineChoice } from "../bench/machine-choice.js";
import { Machine } from "../bench/machine.js";
import { Canvas } from "../diagram/canvas.js";
import { lights } from "../diagram/lights.js";
import { stage } from "../diagram/stage.js";
import { button, fill, h, setText } from "../dom.js";
import { formatClock, formatTime } from "../format.js";
import { t } from "../language.js";
import { Display } from "../panel/display.js";
import { ask } from "../shell/dialog.js";
import { agreeing } from "./controls.js";
import { playback, takeRun } from "./playback.js";
import { Sandbox } from "./sandbox.js";

/** @import { App } from "../app.js" */
/** @import { Exercise } from "../exercises/view.js" */
/** @import { Checked } from "./draft.js" */

const SPEEDS = [0.1, 1, 10, 60, 600, 3600];
const SKIPS = { "10 s": 10e3, "1 min": 60e3, "10 min": 600e3, "1 h": 3600e3, "1 day": 86_400e3 };
const KEYS = { "▲": "UP", "▼": "DOWN", "◀": "LEFT", "▶": "RIGHT", ESC: "ESC", OK: "OK" };

/** The plant of the last trial, which the next begins with. */
let lastPlant = "";

/**
 * Runs a draft in a sandbox, with its diagram, its bench and the controls of time.
 * @param {HTMLElement} element
 * @param {Checked} checked
 * @param {App} app
 * @param {() => void} onEnd is called if the sandbox is lost
 * @param {Exercise} [exercise] brings its own plant, and has nothing to do with the controller's board
 * @returns {Promise<() => void>} ends the trial
 */
export async function startTrial(element, checked, app, onEnd, exercise) {
  const run = takeRun();
  const sandbox = Object.assign(new Sandbox(app), { isPaused: run !== undefined });
  // A proof speaks of the program alone, so its run meets neither board nor plant.
  await sandbox.open(checked.text, exercise !== undefined || run !== undefined);
  const plant = exercise ? exercise.hasPlant && exercise.text : lastPlant;
  if (plant && !run) await app.attempt(sandbox.connectPlant(plant, exercise !== undefined));
  const machine = new Machine(sandbox, app, true);
  const choice = exercise ? undefined : machineChoice(sandbox, machine, app, true);
  const canvas = new Canvas();
  const bench = new Bench(sandbox, {});
  const display = checked.figures.some(({ type }) => type === "message") ? front(sandbox) : undefined;
  fill(element, controls(sandbox, choice), stage(canvas, bench, display));
  bench.element.before(machine.element, interlockNotice(sandbox));
  canvas.show(checked.svg);
  if (run) element.firstElementChild?.after(playback(sandbox, run));
  canvas.open();
  canvas.onPick = (target) => {
    canvas.followTag(target);
    const id = target.closest(".figure")?.getAttribute("data-id");
    if (checked.figures.some((figure) => figure.id === id && figure.type === "softkey")) {
      sandbox.set(`${id}.switch`, Number(!sandbox.state.value?.blocks[id ?? ""].switch));
    }
  };
  if (canvas.drawing) sandbox.state.subscribe(lights(canvas.drawing, checked.scales ?? {}));
  sandbox.ended.subscribe(onEnd);
  return () => {
    if (!exercise) lastPlant = sandbox.plantText;
    machine.dispose();
    bench.dispose();
    sandbox.close();
    fill(element);
  };
}

/** @param {Sandbox} sandbox */
function interlockNotice(sandbox) {
  const notice = h("p", { class: "notice warning", role: "status" });
  sandbox.state.subscribe(({ blocked }) => {
    notice.hidden = blocked.length === 0;
    setText(notice, t("Held off by an interlock: {0}", blocked.join(", ")));
  });
  return notice;
}

/**
 * @param {Sandbox} sandbox
 * @param {HTMLElement} [choice] of a simulated machine
 */
function controls(sandbox, choice) {
  const { board } = sandbox.state.value ?? {};
  const pause = button(t("Pause"), () => setPaused(!sandbox.isPaused), { class: "pause" });
  /** @param {boolean} isPaused */
  function setPaused(isPaused) {
    sandbox.isPaused = isPaused;
    sandbox.skip(0);
    pause.textContent = isPaused ? t("Run") : t("Pause");
  }
  setPaused(sandbox.isPaused);
  const speed = h("select", { "aria-label": t("Speed") });
  speed.onchange = () => (sandbox.speed = Number(speed.value));
  speed.append(...SPEEDS.map((factor) => h("option", { value: factor, selected: factor === 1 }, `${factor}×`)));
  const skip = h("select", { "aria-label": t("Skip ahead") }, h("option", { value: 0 }, t("Skip…")));
  skip.append(...Object.entries(SKIPS).map(([title, value]) => h("option", { value }, title)));
  skip.onchange = () => {
    sandbox.skip(Number(skip.value));
    skip.value = "0";
  };
  function scanOnce() {
    setPaused(true);
    sandbox.act({ scans: 1 });
  }
  const time = h("span", { class: "muted number reading", role: "timer" });
  sandbox.state.subscribe((state) => {
    if (state.scan.count) setText(time, `${formatClock(state.time, state.zone)} · ${formatTime(state.elapsed ?? 0)}`);
  });
  return h(
    "div",
    { class: "toolbar sandbox-tools" },
    h("span", { class: "badge warning", title: t("Nothing here reaches the controller's outputs") }, t("Sandbox")),
    pause,
    button(t("One scan"), scanOnce),
    speed,
    skip,
    button(t("Set clock"), () => setClock(sandbox)),
    button(t("Cut power"), () => cutPower(sandbox)),
    choice,
    h("span", { class: "spacer" }),
    board && !board.simulated && h("span", { class: "muted" }, t("With the rules of board {0}", board.name)),
    time,
  );
}

/** @param {Sandbox} sandbox */
async function setClock(sandbox) {
  const { time, zone } = sandbox.state.value ?? { time: 0, zone: "UTC" };
  const value = formatClock(time, zone).replace(/^\w+ (\S+) /, "$1T");
  const input = h("input", { type: "datetime-local", step: 1, value, "aria-label": t("Date and time") });
  if (await ask(t("Set the sandbox's clock"), [agreeing(input)], { agree: t("Set") }))
    sandbox.act({ clock: input.value, scans: 1 });
}

/** @param {Sandbox} sandbox */
async function cutPower(sandbox) {
  const input = h("input", { value: "10s" });
  const content = [
    h("p", {}, t("Only what is retained comes back.")),
    h("label", { class: "field" }, h("span", {}, t("Length")), agreeing(input)),
  ];
  if (await ask(t("Cut the sandbox's power"), content, { agree: t("Cut") }))
    sandbox.act({ "power-cut": input.value, scans: 1 });
}

/** @param {Sandbox} sandbox */
function front(sandbox) {
  const display = new Display();
  sandbox.state.subscribe(({ screen }) => screen && display.show(screen));
  const keys = Object.entries(KEYS).map(([face, key]) =>
    button(face, () => sandbox.act({ key }), { "aria-label": key }),
  );
  return h("section", { class: "small-front" }, h("h3", {}, t("Display")), display.element, h("div", {}, keys));
}
