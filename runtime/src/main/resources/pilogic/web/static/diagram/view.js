import { Bench } from "../bench/bench.js";
import { button, fill, h, useStyle } from "../dom.js";
import { t } from "../language.js";
import { Notation } from "../ladder/notation.js";
import { iconButton } from "../shell/icons.js";
import { Canvas } from "./canvas.js";
import { lights } from "./lights.js";
import { printout } from "./print.js";
import { search } from "./search.js";
import { stage } from "./stage.js";

/** @import { App } from "../app.js" */
/** @import { State } from "../feed.js" */

const TOO_LARGE = t("This program is too large to be drawn here. See it under Signals, or use 'pilogic draw'.");

/**
 * The running program, with its inputs and outputs.
 * @param {HTMLElement} element
 * @param {App} app
 */
export async function mount(element, app) {
  await Promise.all(["canvas.css", "../bench/bench.css"].map((path) => useStyle(new URL(path, import.meta.url))));
  const canvas = new Canvas();
  const bench = new Bench(app, { explain: (name) => app.explain(name) });
  const trail = h("div", { class: "row spacer" });
  const empty = h("p", { class: "canvas-hint" });
  const print = iconButton("print", t("Print"), () => window.print());
  const notation = new Notation("diagram", () => load(inside));
  canvas.element.append(empty);
  element.append(
    h("div", { class: "toolbar" }, notation.element, trail, search(canvas, elsewhere), print),
    stage(canvas, bench),
  );

  /** The uses of functions that the user has stepped into. @type {string[]} */
  let inside = [];
  let [name, revision] = ["", ""];

  /** @type {import("./print.js").Block[]} */
  let blocks = [];
  /** @type {((state: State) => void) | undefined} */
  let light;

  /** @param {string[]} path */
  async function load(path) {
    inside = path;
    const query = encodeURIComponent(path.join("."));
    const diagram = await app.attempt(app.request("GET", `/api/diagram?inside=${query}`));
    if (!diagram || inside !== path) return;
    blocks = diagram.blocks;
    canvas.show(notation.pick(diagram));
    canvas.open();
    empty.hidden = canvas.figures().length > 0;
    empty.textContent = diagram.svg ? t("This program is empty: build one in the Editor.") : TOO_LARGE;
    light = canvas.drawing && lights(canvas.drawing, diagram.scales);
    if (app.state.value) light?.(app.state.value);
    const steps = [t("Program"), ...path].map((id, depth) =>
      button(id, () => load(path.slice(0, depth)), { class: "link" }),
    );
    fill(trail, path.length ? steps.flatMap((step) => ["›", step]).slice(1) : hint());
  }

  /** The blocks that stand in another drawing: inside a function, or outside this one. */
  function elsewhere() {
    return blocks
      .filter(({ id }) => id.split(".").slice(0, -1).join() !== inside.join())
      .map(({ id, type, label, comment }) => ({ id, text: [id, type, label, comment].join("\n"), go: () => goTo(id) }));
  }

  /** @param {string} id of a block, wherever it stands, or of a connector in this drawing */
  async function goTo(id) {
    const isBlock = blocks.some((block) => block.id === id);
    const path = id.split(".").slice(0, -1);
    if (isBlock && path.join() !== inside.join()) await load(path);
    const figure = canvas.figure(isBlock ? id.slice(id.lastIndexOf(".") + 1) : id);
    if (figure) canvas.point(figure);
  }

  canvas.onPick = (target) => {
    const picked = /** @type {SVGElement | null} */ (target.closest(".figure, .net"));
    if (picked?.matches(".use")) return void load([...inside, picked.dataset.id ?? ""]);
    const source = canvas.followTag(target) || canvas.figure(picked?.dataset.from ?? "");
    const signal =
      (picked?.dataset.signal || source?.dataset.signal || picked?.dataset.reads)?.replace(/^not |\.a?q$/g, "") ?? "";
    if (!/^(hi|lo|X\d+)$/.test(signal)) app.explain(signal);
  };

  const listening = new AbortController();
  const removePrintout = () => element.querySelector(".printout")?.remove();
  function addPrintout() {
    removePrintout();
    if (canvas.drawing && app.state.value) element.append(printout(canvas.drawing, blocks, inside.join("."), app));
  }
  addEventListener("beforeprint", addPrintout, listening);
  addEventListener("afterprint", removePrintout, listening);
  const unfollow = app.question.subscribe((signal) => (signal ? goTo(signal) : canvas.point(undefined)));

  const unsubscribe = app.state.subscribe((state) => {
    if (state.revision === revision) return light?.(state);
    // Another program's values must not light up this drawing.
    if (name && name !== state.program) notation.forget();
    [name, revision, light] = [state.program, state.revision, undefined];
    canvas.show(null);
    load([]);
  });
  const unwatch = app.live.subscribe((isLive) => isLive || light || (revision = ""));
  return () => [unsubscribe, unwatch, unfollow, () => listening.abort(), () => bench.dispose()].forEach((end) => end());
}

function hint() {
  return h("span", { class: "muted wide-only" }, t("Click a block or a wire to see why it is on or off."));
}
