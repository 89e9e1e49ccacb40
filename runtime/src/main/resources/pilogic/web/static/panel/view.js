import { h, setText, useStyle } from "../dom.js";
import { t } from "../language.js";
import { Display } from "./display.js";
import { Keypad } from "./keypad.js";

/** @import { App } from "../app.js" */
/** @import { Screen } from "./display.js" */

const REFRESH_MS = 200;

/** @type {[string, string][]} */
const HELP = [
  ["◀ ▶", t("The clock, inputs, outputs, analog values and flags")],
  ["▲ ▼", t("The active messages, highest priority first")],
  ["OK", t("Acknowledges the message that shows, once its cause has gone")],
  ["ESC", t("The menu: Stop or Start, Set Param, Set Clock")],
  ["Program..", t("In the menu, in STOP: enters and changes the program, block by block from an output backwards")],
  [t("Hold ESC"), t("Changes a value inside a message")],
  ["ESC + ▲▼◀▶", t("The program's cursor keys C1 to C4")],
];

/**
 * The module's front. Its state is the controller's, so every page and a real display show the same.
 * @param {HTMLElement} element
 * @param {App} app
 */
export async function mount(element, app) {
  await useStyle(new URL("view.css", import.meta.url));
  const display = new Display();
  const hint = h("p", { class: "front-hint muted" });
  const mode = h("span", { class: "front-mode" });

  // One request at a time, so that keys arrive in order and an older screen never replaces a newer one.
  let queue = Promise.resolve();
  /** @param {() => Promise<Screen | undefined>} step */
  const enqueue = (step) => (queue = queue.then(step).then(show));

  /** @param {Screen | undefined} screen */
  function show(screen) {
    if (!screen) return;
    display.show(screen);
    setText(hint, screen.hint);
  }

  const keypad = new Keypad({
    press: (key, asked = performance.now()) =>
      enqueue(() => app.attempt(app.command("POST", "/api/panel/keys", key, {}, asked))),
    cursor: (key, isDown) => (isDown ? app.press(key) : app.letGo(key)),
  });

  let timer = 0;
  let isMounted = true;
  async function refresh() {
    if (app.live.value && !document.hidden) {
      await enqueue(() => app.request("GET", "/api/panel").catch(() => display.blank()));
    }
    if (isMounted) timer = setTimeout(refresh, REFRESH_MS);
  }

  const front = h(
    "section",
    { class: "front", tabindex: 0, "aria-label": t("Front panel: use the arrow keys, Enter and Escape") },
    h("div", { class: "front-head" }, h("strong", {}, "pilogic"), mode),
    display.element,
    keypad.element,
  );
  keypad.listenTo(front);
  element.append(h("div", { class: "page front-page" }, h("div", {}, front, hint), help()));
  front.focus({ preventScroll: true });

  const subscriptions = [
    app.live.subscribe((isLive) => isLive || display.blank()),
    app.state.subscribe((state) => {
      setText(mode, state.mode);
      mode.dataset.mode = state.mode;
    }),
  ];
  refresh();
  return () => {
    isMounted = false;
    clearTimeout(timer);
    keypad.dispose();
    subscriptions.forEach((end) => end());
  };
}

function help() {
  return h(
    "section",
    { class: "card front-help" },
    h("h2", {}, t("Keys")),
    h(
      "dl",
      {},
      HELP.flatMap(([keys, action]) => [h("dt", {}, h("kbd", {}, keys)), h("dd", {}, action)]),
    ),
    h(
      "p",
      { class: "muted" },
      t(
        "On a keyboard, use the arrows, Enter and Escape. Shift with an arrow is a cursor key. Changes take effect at once and are kept, except that Edit Prg saves when it is left with ESC.",
      ),
    ),
  );
}
