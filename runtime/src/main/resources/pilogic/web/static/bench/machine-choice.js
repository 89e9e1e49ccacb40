import { h } from "../dom.js";
import { t } from "../language.js";

/** @import { App } from "../app.js" */
/** @import { Description, Host, Machine } from "./machine.js" */

const OWN = "(own)";
const FROM_FILE = "(file)";

/** Written out, since a list that the worker made would start it for every look at the Bench. */
const SHIPPED = {
  gate: t("Sliding gate"),
  tank: t("Tank"),
  room: t("Heated room"),
  conveyor: t("Conveyor"),
  "star-delta": t("Star-delta motor"),
  crossing: t("Crossing"),
  lift: t("Lift"),
};

/**
 * A list from which to connect a simulated machine.
 * @param {Host} host
 * @param {Machine} machine shows the one that is connected
 * @param {App} app
 * @param {boolean} takesFiles
 */
export function machineChoice(host, machine, app, takesFiles) {
  const own = h("option", { value: OWN, hidden: true });
  const choice = h(
    "select",
    { "aria-label": t("Simulated machine") },
    h("option", { value: "" }, t("No machine")),
    Object.entries(SHIPPED).map(([value, title]) => h("option", { value }, title)),
    own,
    takesFiles && h("option", { value: FROM_FILE }, t("From files…")),
  );
  const picker = h("input", { type: "file", accept: ".yaml,.yml,.svg", multiple: true, hidden: true });
  let connected = "";
  machine.onChange = (/** @type {Description | null} */ plant) => {
    own.hidden = !plant || plant.id !== "";
    own.textContent = plant?.name || t("Simulated machine");
    choice.value = connected = plant ? plant.id || OWN : "";
  };
  choice.onchange = () => {
    const wanted = choice.value;
    choice.value = connected;
    if (wanted === FROM_FILE) picker.click();
    else app.attempt(host.connectPlant(wanted));
  };
  picker.onchange = async () => {
    await app.attempt(joined([...(picker.files ?? [])]).then((text) => host.connectPlant(text)));
    picker.value = "";
  };
  return h("span", {}, choice, picker);
}

/**
 * A plant's text, with the picture's file in place of its name.
 * @param {File[]} files
 */
async function joined(files) {
  const isPicture = (/** @type {File} */ { name }) => /\.svg$/i.test(name);
  const text = await files.find((file) => !isPicture(file))?.text();
  const svg = await files.find(isPicture)?.text();
  const named = /^picture *: *["']?[^\s<|>"'].*$/m;
  if (!text?.trim() || (named.test(text) && !svg)) {
    throw new Error(t("Choose the plant's YAML file, and with it the SVG file that it names."));
  }
  return svg ? text.replace(named, () => `picture: ${JSON.stringify(svg)}`) : text;
}
