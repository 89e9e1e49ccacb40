import { button, download, fill, h, useStyle } from "../dom.js";
import { Draft } from "../editor/draft.js";
import { write } from "../editor/draft-store.js";
import { openEditor } from "../editor/view.js";
import { t } from "../language.js";

/** @import { App } from "../app.js" */

/** @typedef {{title: string, task: string, blank: string, hasPlant: boolean, text: string}} Exercise */

/** The exercise that is open, which a reload comes back to. */
const CHOSEN = "exercise";

/** Each exercise has a draft of its own, which outlives a look at another. @type {Map<string, Draft>} */
const drafts = new Map();

/**
 * Tasks to solve in the editor, apart from the controller's program.
 * @param {HTMLElement} element
 * @param {App} app
 */
export async function mount(element, app) {
  /** @type {[Record<string, Exercise>, unknown]} */
  const [shipped] = await Promise.all([
    app.request("GET", "/api/exercises"),
    useStyle(new URL("view.css", import.meta.url)),
  ]);
  /** @type {Promise<(() => void) | undefined>} */
  let opened = Promise.resolve(undefined);

  /** @param {Exercise} [exercise] */
  function choose(exercise) {
    write(sessionStorage, CHOSEN, JSON.stringify(exercise ?? null));
    opened = opened.then((close) => {
      close?.();
      if (!exercise) return void fill(element, list(Object.values(shipped), choose, app));
      const draft = drafts.get(exercise.title) ?? new Draft(app, `exercise "${exercise.title}"`, exercise.blank);
      drafts.set(exercise.title, draft);
      const editor = h("div", { class: "editor-view" });
      fill(
        element,
        task(exercise, draft, () => choose()),
        editor,
      );
      return app.attempt(openEditor(editor, app, draft, exercise));
    });
    return opened;
  }

  await choose(JSON.parse(sessionStorage.getItem(CHOSEN) ?? "null") ?? undefined);
  return () => void opened.then((close) => close?.());
}

/**
 * @param {Exercise[]} exercises
 * @param {(exercise: Exercise) => unknown} choose
 * @param {App} app
 */
function list(exercises, choose, app) {
  const picker = h("input", { type: "file", accept: ".yaml,.yml,.json", hidden: true });
  picker.onchange = async () => {
    const exercise = await app.attempt(app.request("POST", "/api/exercises", picker.files?.[0]));
    picker.value = "";
    if (exercise) choose(exercise);
  };
  const cards = exercises.map((exercise) => {
    const [lead] = exercise.task.split(/(?<=\.)\s/);
    return button([h("b", {}, exercise.title), h("span", { class: "muted" }, lead)], () => choose(exercise));
  });
  return h(
    "div",
    { class: "page" },
    h("p", {}, t("Pick an exercise, draw your program and press Check. Your work stays in this browser.")),
    h("div", { class: "exercise-list" }, cards),
    h(
      "div",
      {},
      button(t("Open an exercise file…"), () => picker.click()),
      picker,
    ),
  );
}

/**
 * @param {Exercise} exercise
 * @param {Draft} draft
 * @param {() => unknown} leave
 */
function task({ title, task }, draft, leave) {
  async function save() {
    await draft.settled();
    download(`${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}.yaml`, draft.text);
  }
  // A line break stays only before a list's item or a paragraph.
  const text = task.replace(/(?<!\n)\n(?!\n|\d+\. |- ) */g, " ");
  return h(
    "div",
    { class: "exercise-task" },
    h("details", { open: true }, h("summary", {}, title), h("p", { tabindex: 0 }, text)),
    h("div", { class: "row" }, button(t("All exercises"), leave), button(t("Download my solution"), save)),
  );
}
