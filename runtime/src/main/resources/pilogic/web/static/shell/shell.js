import { fill, h } from "../dom.js";
import { t } from "../language.js";
import { banners } from "./banners.js";
import { acceptDrops } from "./drop.js";
import { header } from "./header.js";
import { icon } from "./icons.js";
import { sheet } from "./sheet.js";
import { signInForm } from "./signin.js";

/** @import { App, Role } from "../app.js" */
/** @import { Icon } from "./icons.js" */

/**
 * Each is a folder with a view.js.
 * @type {{name: Icon, title: string, needs: Role}[]}
 */
const VIEWS = [
  { name: "home", title: t("Home"), needs: "viewer" },
  { name: "alarms", title: t("Alarms"), needs: "viewer" },
  { name: "diagram", title: t("Diagram"), needs: "admin" },
  { name: "editor", title: t("Editor"), needs: "admin" },
  { name: "bench", title: t("Bench"), needs: "operator" },
  { name: "panel", title: t("Panel"), needs: "operator" },
  { name: "recorder", title: t("Recorder"), needs: "viewer" },
  { name: "signals", title: t("Signals"), needs: "operator" },
  { name: "hardware", title: t("Hardware"), needs: "admin" },
];

/**
 * Builds what stands around every view, and shows the view that the address names.
 * @param {App} app
 */
export function startShell(app) {
  const tabs = VIEWS.map(({ name, title }) => h("a", { href: `#${name}` }, icon(name), h("span", {}, title)));
  const nav = h("nav", { "aria-label": t("Views"), hidden: true }, tabs);
  const main = h("main");
  const work = h("div", { class: "work" }, main, sheet(app));
  const sending = h("div", { class: "sending notice", role: "status", hidden: true }, t("Sending…"));
  document.body.append(header(app, nav), banners(app), work, sending);

  /** @type {Promise<(() => void) | void>} */
  let mounted = Promise.resolve();
  function route() {
    if (!app.role.value) return;
    const view = VIEWS.find(({ name }) => location.hash === `#${name}`) ?? VIEWS[0];
    nav.hidden = !app.may("viewer");
    tabs.forEach((tab, index) => {
      tab.ariaCurrent = VIEWS[index] === view ? "page" : null;
      tab.hidden = !app.may(VIEWS[index].needs);
    });
    showLife();
    mounted = mounted.then(async (leave) => {
      leave?.();
      const isOpen = app.may(view.needs);
      const element = h("div", { class: isOpen ? `view ${view.name}-view` : "view" });
      fill(main, element);
      app.question.publish("");
      if (!isOpen) return fill(element, signInForm(app, leadFor(view.needs, app)));
      return app.attempt(import(`../${view.name}/view.js`).then((module) => module.mount(element, app)));
    });
  }
  function showLife() {
    work.inert = app.live.value === false && app.may("viewer");
    document.body.classList.toggle("lost", work.inert);
  }
  acceptDrops();
  addEventListener("hashchange", route);
  app.role.subscribe(route);
  app.live.subscribe(showLife);
  app.commands.pending.subscribe((count) => (sending.hidden = count === 0));
}

/**
 * @param {Role} needed
 * @param {App} app
 */
function leadFor(needed, app) {
  if (!app.may("viewer")) return t("This controller needs a password.");
  return needed === "admin" ? t("This view takes the admin password.") : t("This view takes the operator password.");
}
