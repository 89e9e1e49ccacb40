import { button, fill, h } from "../dom.js";
import { language, t } from "../language.js";
import { DAY, NEVER, spansOf } from "./week.js";

/** @import { App } from "../app.js" */
/** @import { Card, Tile } from "./cards.js" */
/** @import { Cam } from "./week.js" */

const LETTERS = "MTWTFSS";

// 1 January 2024 was a Monday.
const [SHORT, LONG] = /** @type {const} */ (["short", "long"]).map((weekday) =>
  [...LETTERS].map((_, day) => new Date(2024, 0, 1 + day).toLocaleDateString(language, { weekday })),
);

/**
 * A weekly timer as a week. A touch opens its cams, and the week shows each change before it is saved.
 * @param {Card} card
 * @param {App} app
 * @returns {Tile}
 */
export function schedule({ id, signals, settable }, app) {
  const week = h("div", { class: "week" });
  const list = h("div", { class: "cams muted number" });
  const editor = h("form", { class: "cam-editor", hidden: true, onsubmit: save });
  const change = button(t("Change times"), edit, { hidden: !settable });
  let [running, begun, edited] = /** @type {Cam[][]} */ ([[], [], []]);
  let [isPulse, drawn] = [false, ""];
  if (settable) week.onclick = () => editor.hidden && edit();

  function draw() {
    const cams = editor.hidden ? running : edited;
    const picture = JSON.stringify([cams, isPulse, editor.hidden]);
    if (picture === drawn) return;
    drawn = picture;
    week.classList.toggle("unsent", !editor.hidden);
    list.hidden = !editor.hidden;
    change.hidden = !editor.hidden || !settable;
    const hours = h("div", { class: "hours" }, ...[0, 6, 12, 18, 24].map((hour) => h("span", {}, hour)));
    fill(week, spansOf(cams, isPulse).flatMap(dayRow), h("span"), hours);
    fill(
      list,
      cams.filter(({ days }) => /\w/.test(days)).map((cam) => h("div", {}, inWords(cam))),
    );
  }

  function edit() {
    [begun, edited] = [running, structuredClone(running)];
    const answers = [button(t("Cancel"), close), h("button", { class: "primary" }, t("Save"))];
    fill(
      editor,
      edited.map((cam, index) => camFields(cam, index + 1, draw)),
      h("div", { class: "row" }, answers),
    );
    editor.hidden = false;
    draw();
  }

  function close() {
    editor.hidden = true;
    draw();
  }

  /**
   * Only what was changed here is sent, so that another's change meanwhile stays.
   * @param {SubmitEvent} event
   */
  async function save(event) {
    event.preventDefault();
    const changes = edited.flatMap((cam, index) =>
      Object.entries(cam)
        .filter(([key, value]) => begun[index][/** @type {keyof Cam} */ (key)] !== value)
        .map(([key, value]) => [key + (index + 1), value]),
    );
    const path = `/api/blocks/${encodeURIComponent(id)}`;
    if (!changes.length || (await app.attempt(app.command("PUT", path, Object.fromEntries(changes))))) close();
  }

  return {
    element: h("div", {}, week, list, change, editor),
    show({ blocks }) {
      const text = (/** @type {string} */ member) => String(blocks[id]?.[member] ?? "");
      running = Array.from({ length: signals.length / 3 }, (_, index) => ({
        days: text(`days${index + 1}`),
        on: text(`on${index + 1}`),
        off: text(`off${index + 1}`),
      }));
      isPulse = blocks[id]?.pulse === 1;
      draw();
    },
  };
}

/**
 * @param {{from: number, to: number}[]} spans
 * @param {number} day
 */
function dayRow(spans, day) {
  const bars = spans.map(({ from, to }) =>
    h("i", { style: `left: ${(100 * from) / DAY}%; width: ${(100 * (to - from)) / DAY}%` }),
  );
  return [h("span", {}, SHORT[day]), h("div", { class: "day", "data-day": day }, bars)];
}

/** @param {Cam} cam */
function inWords({ days, on, off }) {
  const runs = [...days.matchAll(/\w+/g)].map(({ index, 0: { length } }) =>
    length === 1 ? SHORT[index] : `${SHORT[index]}–${SHORT[index + length - 1]}`,
  );
  const times = off === NEVER ? t("on at {0}", on) : on === NEVER ? t("off at {0}", off) : `${on}–${off}`;
  return `${days === LETTERS ? t("Daily") : runs.join(", ")} ${times}`;
}

/**
 * @param {Cam} cam is changed in place
 * @param {number} number
 * @param {() => void} changed
 */
function camFields(cam, number, changed) {
  const days = [...LETTERS].map((letter, day) => {
    const attributes = { "aria-label": LONG[day], "aria-pressed": String(cam.days[day] !== "-") };
    const chip = button(
      SHORT[day].slice(0, 2),
      () => {
        const isOn = cam.days[day] === "-";
        cam.days = [...cam.days].with(day, isOn ? letter : "-").join("");
        chip.setAttribute("aria-pressed", String(isOn));
        changed();
      },
      attributes,
    );
    return chip;
  });
  const times = /** @type {const} */ (["on", "off"]).map((key) => {
    // A time field knows no 24:00, so midnight after an on-time stands for it.
    const value = cam[key] === NEVER ? "" : cam[key].replace(/^24/, "00");
    const input = h("input", { type: "time", value, step: value.length > NEVER.length && 1 });
    input.oninput = () => {
      cam[key] = key === "off" && input.value === "00:00" && cam.on !== NEVER ? "24:00" : input.value || NEVER;
      changed();
    };
    return h("label", {}, key === "on" ? t("On at") : t("Off at"), input);
  });
  return h("fieldset", { "aria-label": t("Period {0}", number) }, h("div", { class: "chips" }, days), times);
}
