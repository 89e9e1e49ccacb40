import { button, fill, h } from "../dom.js";
import { formatClock, titleOf, withUnit } from "../format.js";
import { t } from "../language.js";

/** @import { App } from "../app.js" */
/** @import { State } from "../feed.js" */

/**
 * What must be seen in every view: a lost connection, forces, interlocks, failing terminals and alarms.
 * @param {App} app
 */
export function banners(app) {
  const element = h("div", { class: "banners", role: "alert" });
  let shown = "";
  const forget = () => (shown = "");
  app.signals.subscribe(forget);
  app.role.subscribe(() => fill(element, forget()));
  app.live.subscribe((isLive) => {
    if (isLive || /^(anyone|visitor)$/.test(app.role.value ?? "")) return;
    const last = app.state.value;
    const lead = last
      ? t("No connection since {0}.", formatClock(last.time, last.zone).slice(-8))
      : t("No connection.");
    forget();
    fill(element, h("div", { class: "banner offline" }, lead, " ", t("Nothing here is live. Reconnecting…")));
  });
  app.state.subscribe((state) => {
    const news = JSON.stringify([state.forces, state.blocked, state.faults, state.alarms]);
    if (news !== shown) fill(element, warnings(state, app));
    shown = news;
  });
  return element;
}

/**
 * @param {State} state
 * @param {App} app
 */
function warnings({ forces, blocked, faults, alarms }, app) {
  const forced = Object.entries(forces).map(([id, value]) => `${id} = ${withUnit(`${value}`, app.scales.value?.[id])}`);
  const release = () => Object.keys(forces).forEach((id) => app.attempt(app.command("DELETE", `/api/forces/${id}`)));
  /** @param {string} id */
  function named(id) {
    const signal = app.signals.value?.find((each) => each.id === id);
    return signal && titleOf(signal) ? `${id} (${titleOf(signal)})` : id;
  }
  const releaser = app.may("admin") && button(t("Release all"), release);
  return [
    forced.length > 0 && h("div", { class: "banner warning" }, t("Forced: {0}", forced.join(", ")), releaser),
    blocked.length > 0 &&
      h("div", { class: "banner warning" }, t("Held off by an interlock: {0}", blocked.map(named).join(", "))),
    faults.length > 0 && h("div", { class: "banner danger" }, t("Failing: {0}", faults.map(named).join(", "))),
    ...alarms.map((alarm) => h("a", { class: "banner danger", href: "#alarms" }, t("Alarm: {0}", alarm))),
  ];
}
