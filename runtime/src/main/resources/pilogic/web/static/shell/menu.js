import { button, fill, h } from "../dom.js";
import { chooseLanguage, languages, t } from "../language.js";
import { icon } from "./icons.js";

/** @import { App } from "../app.js" */

const ROLES = {
  anyone: "",
  visitor: "",
  viewer: t("Viewer"),
  resident: t("Resident"),
  operator: t("Operator"),
  admin: t("Admin"),
};

/**
 * Who is signed in, and what is this browser's own: its language and its colours.
 * @param {App} app
 */
export function menu(app) {
  const who = h("span", { class: "who" });
  const session = h("div", { class: "row" });
  const signIn = h("a", { class: "button", href: "#home" }, t("Sign in"));
  const list = h("div", { class: "own-menu", popover: true }, session, signIn, languageChoice(), themeButton());
  const opener = h("button", { class: "quiet", title: t("Account and language") }, icon("person"), who);
  signIn.onclick = () => list.hidePopover();
  opener.popoverTargetElement = list;
  app.role.subscribe((role) => {
    const isSignedIn = app.hasPasswords && app.may("viewer");
    const signOut = () => app.attempt(app.signOut()).then(() => list.hidePopover());
    fill(who, isSignedIn && ROLES[role]);
    signIn.hidden = role !== "visitor" || !app.hasPasswords;
    session.hidden = !isSignedIn;
    fill(session, h("span", { class: "spacer" }, t("Signed in: {0}", ROLES[role])), button(t("Sign out"), signOut));
  });
  return [opener, list];
}

function languageChoice() {
  const options = Object.entries({ "": t("As the browser"), ...languages }).map(([value, name]) =>
    h("option", { value, selected: value === (localStorage.language ?? "") }, name),
  );
  const choice = h("select", { "aria-label": t("Language") }, options);
  choice.onchange = () => chooseLanguage(choice.value);
  return h("label", { class: "row" }, h("span", { class: "spacer" }, t("Language")), choice);
}

function themeButton() {
  const root = document.documentElement.dataset;
  if (localStorage.theme) root.theme = localStorage.theme;
  return button([icon("theme"), t("Light or dark")], () => {
    const isDark = root.theme ? root.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    localStorage.theme = root.theme = isDark ? "light" : "dark";
  });
}
