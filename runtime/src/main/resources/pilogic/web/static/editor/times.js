import { button, h } from "../dom.js";
import { DAY, NEVER, spansOf } from "../home/week.js";
import { language, t } from "../language.js";
import { listOf, rows, saving, textInput, withoutBlanks } from "./fields.js";

/** @import { Cam } from "../home/week.js" */
/** @import { Save } from "./fields.js" */

const DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const STARTER = { days: "daily", on: "08:00", off: "17:00" };

// 1 January 2024 was a Monday.
const [SHORT, LONG] = /** @type {const} */ (["short", "long"]).map((weekday) =>
  DAYS.map((_, day) => new Date(2024, 0, 1 + day).toLocaleDateString(language, { weekday })),
);
const MONTHS = Array.from({ length: 12 }, (_, month) =>
  new Date(2024, month).toLocaleDateString(language, { month: "long" }),
);

/**
 * A weekly timer's periods, under the week that they add up to.
 * @param {string} name
 * @param {any} written as the file has them
 * @param {Cam[]} spelled
 * @param {boolean} isPulse
 * @param {Save} save
 */
export function cams(name, written, spelled, isPulse, save) {
  const week = spansOf(spelled, isPulse).flatMap((spans, day) => {
    const bars = spans.map(({ from, to }) =>
      h("i", { style: `left: ${(100 * from) / DAY}%; width: ${(100 * (to - from)) / DAY}%` }),
    );
    return [h("span", {}, SHORT[day]), h("div", {}, bars)];
  });
  return [
    h("div", { class: "week-preview muted", "aria-hidden": "true" }, week),
    ...rows(
      name,
      listOf(written),
      STARTER,
      (title, item, change, index) => cam(title, item, spelled[index], change),
      save,
    ),
  ];
}

/**
 * @param {string} name
 * @param {any} item
 * @param {Cam} spelled
 * @param {Save} save
 */
function cam(name, item, spelled, save) {
  /** @type {(key: string, value: unknown) => unknown} */
  const change = (key, value) => save((item = withoutBlanks({ ...(typeof item === "object" && item), [key]: value })));
  const chips = DAYS.map((key, day) =>
    button(SHORT[day].slice(0, 2), () => toggle(day), {
      name: `${name} ${key}`,
      "aria-label": `${name} ${LONG[day]}`,
      "aria-pressed": String(/\w/.test(spelled.days[day] ?? "")),
    }),
  );
  /** @param {number} day */
  function toggle(day) {
    chips[day].ariaPressed = String(chips[day].ariaPressed !== "true");
    const days = DAYS.filter((_, each) => chips[each].ariaPressed === "true");
    change("days", days.length === DAYS.length ? "daily" : days.length ? days : "-------");
  }
  const times = /** @type {const} */ (["on", "off"]).map((key) => {
    // A time field knows no 24:00, so midnight after an on-time stands for it.
    const value = spelled[key] === NEVER ? "" : spelled[key].replace(/^24/, "00");
    const title = `${name} ${key}`;
    const input = h("input", {
      type: "time",
      name: title,
      "aria-label": title,
      value,
      step: value.length > NEVER.length && 1,
    });
    saving(input, () => {
      if (input.validity.badInput) return input.reportValidity();
      return change(key, key === "off" && input.value === "00:00" && item.on ? "24:00" : input.value);
    });
    return h("label", { class: "time" }, key === "on" ? t("On at") : t("Off at"), input);
  });
  return [h("div", { class: "day-chips" }, chips), ...times];
}

/**
 * A day, with or without its month and its year.
 * @param {string} name
 * @param {string} spelled such as 2027-03-01, 03-01 or **-25; empty if it cannot be read
 * @param {Save} save
 */
export function date(name, spelled, save) {
  const [ofDay = "", ofMonth = "01", ofYear = ""] = spelled ? spelled.split("-").reverse() : [];
  const options = [t("Every month"), ...MONTHS].map((title, number) => {
    const value = number ? String(number).padStart(2, "0") : "**";
    return h("option", { value, selected: value === ofMonth }, title);
  });
  const month = h("select", { name: `${name} month`, "aria-label": `${name} month`, onchange: change }, options);
  const day = textInput(`${name} day`, ofDay, change, { inputmode: "numeric", placeholder: t("day") });
  const year = textInput(`${name} year`, ofYear, change, {
    inputmode: "numeric",
    placeholder: t("any year"),
    class: "year",
  });
  function change() {
    save([year.value.trim(), month.value, day.value.trim()].join("-").replace(/^-/, ""));
  }
  return [day, month, year];
}
