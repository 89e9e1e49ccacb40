import { h, setText } from "../dom.js";
import { t } from "../language.js";

/** @import { App } from "../app.js" */

/**
 * Each role has a password of its own, so the form needs no name.
 * @param {App} app
 * @param {string} lead
 */
export function signInForm(app, lead) {
  const password = h("input", { type: "password", name: "password", autocomplete: "current-password", required: true });
  const problem = h("p", { class: "notice danger", role: "alert", hidden: true });
  const submit = h("button", { class: "primary" }, t("Sign in"));

  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    const before = app.role.value;
    submit.disabled = problem.hidden = true;
    const trouble = await app.signIn(password.value).then(
      () => (app.role.value === before ? t("That password does not open this.") : ""),
      (failure) => (failure.status === 429 ? t("Too many wrong passwords. Wait a little.") : failure.message),
    );
    setText(problem, trouble);
    problem.hidden = !trouble;
    submit.disabled = false;
    password.select();
  }

  setTimeout(() => password.focus());
  return h(
    "form",
    { class: "card sign-in", onsubmit },
    h("h1", {}, t("Sign in")),
    h("p", { class: "muted" }, lead),
    h("label", {}, t("Password"), password),
    problem,
    submit,
  );
}
