import { request } from "../api.js";
import { button, fill, h } from "../dom.js";
import { t } from "../language.js";
import { check, notices } from "./draft.js";

/** @import { Child } from "../dom.js" */
/** @import { Board, ChipTypes, Key, Keys, Verdict, Wiring } from "./types.js" */

const TYPING_MS = 250;
const COUNTS = { I: 24, Q: 20, AI: 8, AQ: 8, NI: 64, NQ: 64, NAI: 32, NAQ: 16 };

/** @type {ChipTypes | undefined} */
let known;
const chipTypes = async () => (known ??= /** @type {ChipTypes} */ (await request("GET", "/api/hardware/types")));

/**
 * Adds a chip, or changes the one so named.
 * @param {Wiring} wiring
 * @param {string} [old]
 */
export async function chipForm(wiring, old) {
  const types = await chipTypes();
  const given = old ? wiring.chips[old] : {};
  const name = h("input", { value: old, disabled: !!old, required: true, pattern: "[a-z][a-z0-9\\-]*" });
  const offered = Object.keys(types).filter((each) => each !== "gpio");
  const type = select(
    offered.map((each) => [each, `${each}: ${types[each].summary}`]),
    String(given.type ?? "").toLowerCase(),
  );
  const keys = keyFields(given);
  const follow = () => keys.offer(types[type.value].keys);
  type.oninput = follow;
  follow();
  const fields = [field(t("Name"), name, t("Small letters, digits and hyphens")), field(t("Type"), type), keys.element];
  return form(old ? t("Change {0}", old) : t("Add a chip"), fields, () => {
    if (!old && Object.hasOwn(wiring.chips, name.value)) return t("There is a chip named {0} already.", name.value);
    return { ...wiring, chips: { ...wiring.chips, [name.value]: { type: type.value, ...keys.read() } } };
  });
}

/**
 * Adds a terminal, or changes this one.
 * @param {Wiring} wiring
 * @param {string} [old]
 */
export async function terminalForm(wiring, old) {
  const types = await chipTypes();
  const given = old ? wiring.pins[old] : {};
  const typeOf = (/** @type {string} */ name) => types[String(wiring.chips[name]?.type ?? name).toLowerCase()];
  const kindOf = (/** @type {string} */ id) => id.replace(/\d+$/, "");
  const chips = ["gpio", ...Object.keys(wiring.chips)].filter((name) => !old || typeOf(name).pins[kindOf(old)]);
  const isUnused = (/** @type {string} */ name) =>
    Object.values(wiring.pins).every((pin) => String(pin.chip).toLowerCase() !== name);
  const chip = select(
    chips.map((name) => [name, name === "gpio" ? t("The Pi's own lines") : name]),
    old ? String(given.chip ?? "gpio").toLowerCase() : (chips.findLast(isUnused) ?? "gpio"),
  );
  const id = h("select", { disabled: !!old });
  const keys = keyFields(given);
  id.oninput = () => keys.offer(typeOf(chip.value).pins[kindOf(id.value)] ?? []);
  chip.oninput = (event) => {
    const free = Object.entries(COUNTS)
      .filter(([kind]) => typeOf(chip.value).pins[kind])
      .flatMap(([kind, count]) => Array.from({ length: count }, (_, index) => kind + (index + 1)))
      .filter((each) => !wiring.pins[each]);
    const chosen = id.value;
    fill(id, ...(old ? [old] : free).map((each) => h("option", { selected: each === chosen }, each)));
    id.oninput?.(event);
  };
  chip.dispatchEvent(new Event("input"));
  const fields = [field(t("Chip"), chip), field(t("Terminal"), id), keys.element];
  return form(old ? t("Change {0}", old) : t("Add a terminal"), fields, () => ({
    ...wiring,
    pins: { ...wiring.pins, [id.value]: { ...(chip.value !== "gpio" && { chip: chip.value }), ...keys.read() } },
  }));
}

/**
 * @param {Wiring} wiring
 * @param {string[]} outputs those that can be interlocked
 */
export function interlockForm(wiring, outputs) {
  const boxes = outputs.map((id) => h("input", { type: "checkbox", value: id }));
  const deadTime = h("input", { placeholder: "0" });
  const fields = [
    h("p", {}, t("At most one of these is on, whoever asks.")),
    h("div", { class: "row" }, ...boxes.map((box) => h("label", { class: "row" }, box, box.value))),
    field("dead-time", deadTime, t("The pause between one going off and another coming on, such as 500ms")),
  ];
  return form(t("Add an interlock"), fields, () => {
    const chosen = boxes.filter((box) => box.checked).map((box) => box.value);
    const interlock = { outputs: chosen, ...(deadTime.value.trim() && { "dead-time": deadTime.value.trim() }) };
    return { ...wiring, interlocks: [...wiring.interlocks, interlock] };
  });
}

/**
 * A dialog that has the wiring checked at every change, and can be accepted only while that is sound.
 * @param {string} title
 * @param {Child[]} fields
 * @param {() => Wiring | string} read or why there is none
 * @returns {Promise<Board | undefined>}
 */
function form(title, fields, read) {
  const verdicts = h("div", { class: "verdicts", role: "status" });
  const accept = h("button", { class: "primary", value: "accepted", disabled: true }, t("Accept"));
  const cancel = button(t("Cancel"), () => dialog.close());
  const body = h(
    "form",
    { method: "dialog", oninput: changed },
    h("h2", {}, title),
    h("div", { class: "dialog-body" }, fields),
    verdicts,
    h("div", { class: "row dialog-answers" }, cancel, accept),
  );
  const dialog = h("dialog", { class: "wiring-form", "aria-label": title }, body);
  /** @type {Board | undefined} */
  let board;
  let timer = 0;
  function changed() {
    accept.disabled = true;
    clearTimeout(timer);
    const own = (timer = setTimeout(async () => {
      const wiring = read();
      const refusal = (/** @type {string} */ message) => ({ errors: [{ message }], warnings: [] });
      /** @type {Verdict} */
      const verdict =
        typeof wiring === "string" ? refusal(wiring) : await check(wiring).catch(({ message }) => refusal(message));
      if (own !== timer) return;
      board = verdict.board;
      accept.disabled = !board;
      fill(verdicts, notices(verdict.errors, "danger"), notices(verdict.warnings, "warning"));
    }, TYPING_MS));
  }
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((answer) => {
    dialog.onclose = () => {
      dialog.remove();
      answer(dialog.returnValue === "accepted" ? board : undefined);
    };
  });
}

/**
 * A field for each key. What has been typed stays when other keys are offered.
 * @param {Keys} given
 */
function keyFields(given) {
  const element = h("div");
  const typed = new Map(
    Object.entries(given).map(([key, value]) => [key, Array.isArray(value) ? `[${value.join(", ")}]` : value]),
  );
  /** @type {Key[]} */
  let offered = [];
  return {
    element,
    /** @param {Key[]} keys */
    offer(keys) {
      offered = keys.toSorted((one, other) => Number(other.required) - Number(one.required));
      const fields = offered.map(({ name, help, required, byDefault, choices }) => {
        const list = h("datalist", { id: `choices-${name}` }, ...choices.map((value) => h("option", { value })));
        const input = h("input", { value: typed.get(name), placeholder: byDefault, required, autocapitalize: "off" });
        if (choices.length) input.setAttribute("list", list.id);
        input.oninput = () => typed.set(name, input.value.trim());
        return [field(name, input, help), list];
      });
      fill(element, ...fields);
    },
    /** @returns {Keys} */
    read() {
      const valueOf = (/** @type {string} */ text) => /^\[([-\d., ]*)]$/.exec(text)?.[1].split(/\s*,\s*/) ?? text;
      const filled = offered.filter(({ name }) => typed.get(name));
      return Object.fromEntries(filled.map(({ name }) => [name, valueOf(typed.get(name) ?? "")]));
    },
  };
}

/**
 * @param {string} name
 * @param {HTMLElement} control
 * @param {string} [help]
 */
function field(name, control, help) {
  control.ariaLabel = name;
  const title = h("span", {}, name, control.hasAttribute("required") && " *");
  return h("label", { class: "wiring-field" }, title, control, help && h("small", { class: "muted" }, help));
}

/**
 * @param {string[][]} options each a value and its words
 * @param {string} chosen
 */
function select(options, chosen) {
  return h("select", {}, ...options.map(([value, words]) => h("option", { value, selected: value === chosen }, words)));
}
