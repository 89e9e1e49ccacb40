// A family's phone: signing in, and Home.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { startController } from "../clients/controller.js";
import { eventually, file } from "../clients/processes.js";
import { ADMIN, passwords, signIn } from "./roles.js";
import { DESKTOP, open, PHONE } from "./workbench.js";

const example = (name) => readFileSync(`examples/${name}.yaml`, "utf8");
const controller = await startController("examples/greenhouse.yaml", ...passwords());
controller.password = ADMIN;
const card = (ui, id) => ui.page.locator(`[data-card="${id}"]`);

async function openAs(t, role, options = PHONE) {
  const ui = await open(t, controller, "", options);
  await signIn(ui, role);
  await ui.page.locator(".home-card").first().waitFor();
  return ui;
}

test("a resident runs the greenhouse", async (t) => {
  const ui = await openAs(t, "resident");
  await ui.button("Water now").tap();
  await ui.shows(card(ui, "daily_bed"), /On$/);
  await ui.page.getByRole("switch", { name: "Automatic watering" }).tap();
  await controller.shows({ "is_on.q": 1, Q2: 1 });
  await ui.screenshot("home-greenhouse");
  await ui.button("Stop watering").tap();
  await controller.shows({ "extra.q": 0 });

  await ui.button("Raise Length of Water now").tap();
  await ui.button("Set").tap();
  await controller.shows({ "extra.th": 240_000 });

  await ui.page.locator(".week").tap();
  const morning = ui.page.getByRole("group", { name: "Period 1" });
  await morning.getByRole("button", { name: "Sunday" }).tap();
  await morning.getByLabel("Off at").fill("07:30");
  assert.equal(await ui.page.locator('.day[data-day="6"] i').count(), 1);
  await ui.button("Save").scrollIntoViewIfNeeded();
  await ui.screenshot("home-schedule");
  await ui.button("Save").tap();
  await controller.shows({ "times.days1": "MTWTFS-", "times.off1": "07:30" });
  await ui.shows(ui.page.locator(".cams"), /Mon–Sat 06:00–07:30Daily 20:00–20:03/);

  for (const name of ["RUN", "Set the clock"]) assert.equal(await ui.button(name).count(), 0);
  assert.equal(await ui.page.getByRole("link", { name: "Bench" }).count(), 0);
  assert.ok(await ui.page.locator("header .clock").isVisible());
});

test("a resident runs the heating, in degrees", async (t) => {
  await controller.load(example("heating"));
  await controller.set({ AI1: 800, AI2: 640, AI3: 495 });
  const ui = await openAs(t, "resident");
  await ui.shows(card(ui, "loop.pv"), /Temperature19\.5 °C/);
  await ui.shows(ui.page.locator(".home-messages"), /Burner on/);
  const wanted = ui.field("Wanted temperature");
  assert.equal(await wanted.inputValue(), "21.0");
  await wanted.fill("22");
  await wanted.press("Enter");
  await controller.shows({ "loop.sp": 220 });
  await wanted.fill("40");
  await wanted.press("Enter");
  await ui.page.getByText("Wanted temperature: 5.0 °C to 28.0 °C").click();
  await ui.button("Cancel").tap();
  await controller.set({ "loop.sp": 205, AI3: 502 });
  await eventually(async () => assert.equal(await wanted.inputValue(), "20.5"));
  await ui.shows(card(ui, "loop.pv"), /20\.2 °C.* to 20\.2 °C/);
  await ui.screenshot("home-heating");
});

test("a viewer is offered no control, and a message is acknowledged by a resident", async (t) => {
  await controller.load(
    `${example("greenhouse")}`.replace(
      "blocks:",
      "blocks:\n  dry: {type: message, en: I9, ack: true, lines: [<b>Dry]}",
    ),
  );
  await controller.set({ I9: 1 });
  await controller.set({ I9: 0 });
  const viewer = await openAs(t, "viewer");
  await viewer.shows(viewer.page.locator(".home-messages"), /^<b>Dry$/);
  assert.equal(await viewer.page.locator("main :is(button, input, select):visible").count(), 0);
  const resident = await openAs(t, "resident");
  await resident.button("Acknowledge").tap();
  await controller.shows({ "dry.q": 0 });
});

test("a wrong password says so once, a session outlives a crash, and signing out reaches every tab", async (t) => {
  const ui = await open(t, controller, "editor");
  ui.expected = /40[13]|net::ERR_/;
  await ui.field("Password").fill("not this one");
  await ui.button("Sign in").click();
  await ui.page.getByText("The password is wrong.").waitFor();
  await ui.screenshot("sign-in");
  await signIn(ui, "operator");
  await ui.page.getByText("This view takes the admin password.").waitFor();
  await signIn(ui, "admin");
  await ui.figure("times").waitFor();

  await controller.child.kill();
  await ui.page.getByText("Nothing here is live").waitFor();
  await controller.start();
  await ui.button("RUN").waitFor();
  await ui.button("Admin").click();
  await ui.button("Sign out").click();
  await ui.page.getByText("This controller needs a password.").waitFor();

  const refused = await ui.page.goto(`${controller.url}/api/state`);
  assert.deepEqual([refused.status(), refused.headers()["www-authenticate"]], [401, undefined]);
  await ui.page.getByRole("link", { name: "Go to the controller's page" }).click();
  await ui.field("Password").waitFor();
});

test("Home is arranged from the editor", async (t) => {
  await controller.load(example("stairwell"));
  const ui = await openAs(t, "admin", DESKTOP);
  await ui.go("Editor");
  await ui.button("Arrange Home…").click();
  await ui.field("Title of the group").first().fill("Stairs: <all>");
  await ui.field("light").fill("The lamp");
  for (let step = 0; step < 2; step++) await ui.button("Move light up").click();
  await ui.screenshot("arrange-home");
  await ui.edit(() => ui.button("Keep").click());
  await ui.apply();
  await ui.go("Home");
  await ui.shows(ui.page.locator(".home-groups section").first(), /^Stairs: <all>The lamp.*Light time/);
});

test("every example's Home fits a phone, and the page can be installed", async (t) => {
  const ui = await open(t, controller, "", PHONE);
  const asked = [];
  ui.page.on("request", (request) => request.url().includes("/api/trend") && asked.push(request.response()));
  await signIn(ui, "resident");
  await ui.page.locator(".home-card").first().waitFor();
  await Promise.all(asked);
  for (const name of readFileSync("examples/index.txt", "utf8").trim().split("\n")) {
    await controller.load(example(name));
    await ui.shows(ui.page.locator(".program-name"), new RegExp((await controller.state()).program));
    await ui.page.locator(".home-card:visible").first().waitFor();
    assert.ok(await ui.page.$eval(".view", (view) => view.scrollWidth <= view.clientWidth), name);
    await ui.screenshot(`home-of-${name}`);
    // The next program would lack the signals of a trend that is still on its way.
    await Promise.all(asked);
  }
  const browser = await ui.page.context().newCDPSession(ui.page);
  const { installabilityErrors } = await browser.send("Page.getInstallabilityErrors");
  assert.deepEqual(
    installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"),
    [],
  );
});

test("the page, the blocks, the panel and why follow the browser's language, or a setting", async (t) => {
  const free = await startController(
    file("light.yaml", "blocks: {B1: {type: on-delay, trg: I1, t: 1s}}\noutputs: {Q1: B1}\n"),
  );
  const words = (code) => JSON.parse(readFileSync(`runtime/src/main/resources/pilogic/language/${code}.json`, "utf8"));
  const [de, es] = [words("de"), words("es")];
  const ui = await open(t, free, "editor", { ...DESKTOP, locale: "de-AT" });
  await ui.button("Einschaltverzögerung").waitFor();
  await ui.figure("B1").click();
  await ui.screenshot("german");
  await ui.page.getByRole("link", { name: de.Panel, exact: true }).click();
  await ui.button("ESC").click();
  await ui.page.locator(".lcd").getByText("S").first().waitFor();
  await ui.shows(ui.page.locator(".lcd"), new RegExp(de["Set Clock"]));
  await ui.page.getByRole("link", { name: de.Bench, exact: true }).click();
  await ui.button("Q1").click();
  await ui.shows(ui.page.locator(".why-summary"), / ist .*aus/);

  await ui.page.getByTitle(de["Account and language"]).click();
  await ui.field(de.Language).selectOption("Español");
  await ui.page.getByRole("link", { name: es.Home, exact: true }).waitFor();
});
