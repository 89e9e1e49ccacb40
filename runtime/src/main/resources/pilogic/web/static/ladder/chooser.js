import { button, fill, h } from "../dom.js";
import { t } from "../language.js";

/** @import { Figure } from "../editor/draft.js" */

/** @typedef {{value: string, detail: string}} Choice */

/** These flags have jobs of their own, so nobody gets them by chance. */
const HAS_A_JOB = /^M(8|2[5-9]|3[01])$/;

/**
 * Asks for one word, which is typed or picked. It opens at once, so that no key which follows is taken for a command.
 * @param {string} title
 * @param {Choice[]} choices
 * @param {(word: string) => void} onChoice is not called if the user cancels
 * @param {boolean} [isClosed] whether only the choices will do, so that Enter takes the first that is left
 */
export function choose(title, choices, onChoice, isClosed = false) {
  const input = h("input", { "aria-label": title, autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
  const list = h("div", { class: "choices" });
  const dialog = h("dialog", { class: "chooser", "aria-label": title });
  dialog.onclose = () => dialog.remove();
  const typed = () => input.value.trim().toLowerCase();
  const matching = () => {
    const word = typed().replace(/^not\s+/, "");
    return choices.filter(({ value, detail }) => `${value} ${detail}`.toLowerCase().includes(word));
  };
  /** @param {string | undefined} word */
  function take(word) {
    if (!word) return;
    dialog.close();
    dialog.remove();
    onChoice(word);
  }
  input.oninput = () => {
    const negation = /^not\s/.test(typed()) ? "not " : "";
    const face = (/** @type {Choice} */ { value, detail }) => [
      h("b", {}, value),
      h("span", { class: "muted" }, detail),
    ];
    fill(
      list,
      matching().map((choice) => button(face(choice), () => take(negation + choice.value), { value: choice.value })),
    );
  };
  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    const exact = choices.find(({ value, detail }) => [value, detail].some((word) => word.toLowerCase() === typed()));
    if (typed()) take(isClosed ? (exact ?? matching()[0])?.value : input.value.trim());
  }
  const answers = [button(t("Cancel"), () => dialog.close()), h("button", { class: "primary" }, t("Insert"))];
  dialog.append(
    h("h2", {}, title),
    h("form", { onsubmit: submit }, input, list, h("div", { class: "row dialog-answers" }, answers)),
  );
  document.body.append(dialog);
  input.dispatchEvent(new Event("input"));
  dialog.showModal();
}

/**
 * What a contact or an analog pin can read: the next free input, and all that the program has.
 * @param {Figure[]} figures those that show in the ladder
 * @param {string} carries what the pin takes
 * @returns {Choice[]}
 */
export function sources(figures, carries) {
  const fits = (/** @type {{isAnalog: boolean}} */ { isAnalog }) =>
    carries === "ANY" || isAnalog === (carries === "ANALOG");
  const present = figures.flatMap((figure) =>
    figure.outlets.filter(fits).map(({ source }) => ({ value: source, detail: detailOf(figure) })),
  );
  present.sort((one, other) => one.value.localeCompare(other.value, undefined, { numeric: true }));
  return [free(carries === "ANALOG" ? "AI" : "I", figures), ...present];
}

/**
 * What a new coil can drive: whatever is read but not yet driven, and the next free outputs and flags.
 * @param {Figure[]} figures
 * @returns {Choice[]}
 */
export function coils(figures) {
  const undriven = figures.filter(({ sort, inlets }) => /OUTPUT|FLAG/.test(sort) && !inlets[0]?.source);
  return [
    ...undriven.map((figure) => ({ value: figure.id, detail: detailOf(figure) })),
    ...["Q", "M", "AQ", "AM"].map((kind) => free(kind, figures)),
  ];
}

/**
 * @param {string} kind
 * @param {Figure[]} figures
 */
function free(kind, figures) {
  let number = 1;
  while (HAS_A_JOB.test(kind + number) || figures.some(({ id }) => id === kind + number)) number++;
  return { value: kind + number, detail: t("not used yet") };
}

/** @param {Figure} figure */
function detailOf({ id, sort, type, heading, fields }) {
  const name = heading === id ? "" : heading;
  return [name, fields.label, /BLOCK|USE|GATE/.test(sort) && type].filter(Boolean).join(" · ");
}
