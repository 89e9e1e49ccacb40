import { button, fill, h } from "../dom.js";
import { t } from "../language.js";
import { picture } from "./picture.js";

/** @import { App } from "../app.js" */
/** @import { Feed, State } from "../feed.js" */

/**
 * A plant, as GET /api/plant describes it. Each record holds labels by name.
 * @typedef {object} Description
 * @property {number} run differs whenever a plant has been connected
 * @property {string} id of a shipped one
 * @property {string} name
 * @property {string} description
 * @property {string} picture
 * @property {Record<string, import("./picture.js").PointScale>} scales
 * @property {Record<string, string>} faults
 * @property {Record<string, string>} harm
 * @property {Record<string, string>} reads
 * @property {Record<string, string>} drives
 */

/**
 * What a plant is connected to: the controller, or a sandbox.
 * @typedef {object} Host
 * @property {Feed<State>} state
 * @property {() => Promise<Description | null>} describePlant
 * @property {(text: string) => Promise<unknown>} connectPlant a name, a plant's text, or empty for none
 * @property {() => Promise<unknown>} restartPlant
 * @property {(name: string, isOn: boolean) => Promise<unknown>} setFault
 */

/**
 * @param {App} app
 * @returns {Host}
 */
export function controllerHost(app) {
  return {
    state: app.state,
    describePlant: async () => (await app.request("GET", "/api/plant")).plant,
    connectPlant: (text) =>
      text ? app.command("PUT", "/api/plant", new Blob([text])) : app.command("DELETE", "/api/plant"),
    restartPlant: () => app.command("POST", "/api/plant/restart"),
    setFault: (name, isOn) => app.command("PUT", `/api/plant/faults/${encodeURIComponent(name)}`, isOn),
  };
}

/** A simulated machine at work: its picture, its faults and the harm that it has come to. Hidden without one. */
export class Machine {
  element = h("section", { class: "machine card", hidden: true });
  /** Is told of each plant that shows. @type {(plant: Description | null) => void} */
  onChange = () => {};
  dispose;

  #host;
  #app;
  #isOperated;
  /** @type {number | undefined} */
  #run;
  /** @type {(plant: NonNullable<State["plant"]>) => void} */
  #show = () => {};

  /**
   * @param {Host} host
   * @param {App} app
   * @param {boolean} isOperated whether it has controls
   */
  constructor(host, app, isOperated) {
    this.#host = host;
    this.#app = app;
    this.#isOperated = isOperated;
    this.dispose = host.state.subscribe(({ plant }) => {
      if (plant?.run !== this.#run) this.#load(plant?.run);
      else if (plant) this.#show(plant);
    });
  }

  /** @param {number | undefined} run */
  async #load(run) {
    this.#run = run;
    this.#show = () => {};
    const plant = run === undefined ? null : await this.#host.describePlant().catch(() => null);
    if (run !== this.#run) return;
    // If that failed, the next state asks again.
    this.#run = plant?.run;
    this.element.hidden = !plant;
    this.onChange(plant);
    if (plant) this.#build(plant);
    const now = this.#host.state.value?.plant;
    if (now && now.run === this.#run) this.#show(now);
  }

  /** @param {Description} plant */
  #build(plant) {
    const drawn = plant.picture ? picture(plant.picture, plant.scales) : undefined;
    const harms = Object.entries(plant.harm).map(([name, label]) => ({
      name,
      notice: h("p", { class: "notice danger", hidden: true }, label),
    }));
    const faults = Object.entries(plant.faults).map(([name, label]) => this.#fault(name, label));
    const terminals = Object.entries({ ...plant.reads, ...plant.drives }).map(([id, label]) =>
      h("li", {}, h("b", {}, id), label !== id && ` ${label}`),
    );
    const controls = this.#isOperated && [
      faults.length > 0 && h("h3", {}, t("Faults")),
      ...faults.map(({ element }) => element),
      h("details", {}, h("summary", {}, t("Its terminals")), h("ul", {}, terminals)),
      button(t("Start anew"), () => this.#app.attempt(this.#host.restartPlant())),
    ];
    fill(
      this.element,
      drawn?.element,
      h(
        "div",
        { class: "machine-side" },
        h("h2", {}, plant.name, " ", h("span", { class: "badge warning" }, t("Simulated"))),
        h("p", { class: "muted" }, plant.description),
        h("div", { role: "alert" }, ...harms.map(({ notice }) => notice)),
        controls,
      ),
    );
    this.#show = ({ values, harm }) => {
      drawn?.show(values);
      harms.forEach(({ name, notice }) => (notice.hidden = !harm.includes(name)));
      faults.forEach(({ name, show }) => show(values[name] === 1));
    };
  }

  /**
   * The switch shows only what the plant has reported.
   * @param {string} name
   * @param {string} label
   */
  #fault(name, label) {
    const toggle = () => this.#app.attempt(this.#host.setFault(name, element.ariaPressed !== "true"));
    const element = button(label, toggle, { class: "machine-fault" });
    return { name, element, show: (/** @type {boolean} */ isOn) => (element.ariaPressed = String(isOn)) };
  }
}
