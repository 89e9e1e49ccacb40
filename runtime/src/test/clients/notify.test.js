// A frost guard whose sensor fails, as its owner's phone, mailbox and Home Assistant learn of it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { startController } from "./controller.js";
import { listen, publish, startBroker } from "./mosquitto.js";
import { eventually, file, folder, run } from "./processes.js";
import { startHook, startMailServer } from "./receivers.js";

const program = file(
  "frost.yaml",
  `name: Gewächshaus
zone: Asia/Tokyo
names:
  NAI1: {name: air, label: Frost sensor, unit: °C, decimals: 1}
  Q1: {name: heater, label: Heater}
blocks:
  warm: {type: analog-trigger, ax: air, on: 50, off: 30, label: Frost guard}
  blip: {type: and-edge, in: [I1]}
  door: {type: message, en: blip, notify: true, lines: [Door opened]}
  quiet: {type: message, en: I1, lines: [Not for the phone]}
  write: {type: int-to-float, eax: 1234567, address: 0, resolution: 0.01}
  meter: {type: float-to-int, address: 0, resolution: 0.01}
outputs: {heater: not warm}
expose:
  warm.on: {min: 40, max: 250}
  meter: {label: Energy, unit: kWh, decimals: 2}
`,
);
const board = file(
  "board.yaml",
  `extends: sim
chips: {link: {type: mqtt, url: "mqtt://127.0.0.1"}}
pins: {NAI1: {chip: link, topic: air, decimals: 1, retain: true}}
`,
);
const [key, certificate, trusted] = ["mail.key", "mail.pem", "trusted.p12"].map((name) => `${folder}/${name}`);
const request = "req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=mail -addext subjectAltName=IP:127.0.0.1";
await run("openssl", ...request.split(" "), "-keyout", key, "-out", certificate);
await run("keytool", "-importcert", "-noprompt", "-file", certificate, "-keystore", trusted, "-storepass", "changeit");
process.env.JAVA_TOOL_OPTIONS = `-Djavax.net.ssl.trustStore=${trusted} -Djavax.net.ssl.trustStorePassword=changeit`;

const [hook, ntfy, down, hung, heart] = await Promise.all([200, 200, 503, 0, 200].map(startHook));
const mails = await startMailServer(certificate, key);
const login = "plc@example.org:p@ss%2Fword";
const config = file(
  "pilogic.yaml",
  `notify:
  - http://${hung.host}/hunter2
  - http://plc:hunter2@${down.host}/hunter2?token=hunter2
  - http://${hook.host}/hook
  - ntfy://:tk_hunter2@${ntfy.host}/garden
  - smtp://127.0.0.1:2525?to=a+plc@example.org,nobody@example.org
  - smtp://${login}@127.0.0.1:2587?to=b@example.org
  - smtps://${login}@127.0.0.1:2465?to=c@example.org
  - smtp://plc:hunter2@127.0.0.1:2587?to=d@example.org
heartbeat: http://${heart.host}/ping
heartbeat-every: 1s
`,
);
await startBroker();
const bus = await listen();
await publish("air", "1.5", "-r");
const mqtt = ["--mqtt", "127.0.0.1", "--mqtt-id", "frost"];
const plc = await startController(program, "--board", board, "--config", config, ...mqtt);
const topic = (rest) => `pilogic/frost/${rest}`;
const discovery = () => JSON.parse(bus.last("homeassistant/device/frost/config"));
const component = (name) => Object.values(discovery().components).find((each) => each.name === name);
const alarms = async () => (await fetch(`${plc.url}/api/alarms`)).json();
const stateFile = () => readFileSync(`${folder}/state-${new URL(plc.url).port}/alarms.jsonl`, "utf8");

test("Home Assistant gets real units, and a meter at its full width", async () => {
  await bus.sees(topic("meter.eaq/state"), "12345.67");
  const { device_class, state_class } = component("Energy");
  assert.deepEqual([device_class, state_class], ["energy", "total_increasing"]);
  const { min, max, step, unit_of_measurement, state_topic } = component("Frost guard on");
  await bus.sees(state_topic, "50");
  assert.deepEqual([min, max, step, unit_of_measurement], [4, 25, 0.1, "°C"]);
  await bus.sees(topic("alarms"), "[]");
  await bus.sees(topic("air/availability"), "online");
});

test("a message of one scan is sent, and the heart beats", async () => {
  await plc.set({ I1: 1 });
  await hook.gets(/^Door opened\n\(Gewächshaus @ /);
  assert.match(JSON.parse(hook.taken[0].body).time, /\+09:00$/);
  await eventually(() => assert.ok(heart.taken.length > 1));
});

test("the failed sensor that turns the heater off reaches everyone, past those that are down", async () => {
  await plc.shows({ Q1: 1 });
  await publish("air", "broken", "-r");
  await plc.shows({ Q1: 0 });
  const alarm = /Alarm: Frost sensor: NAI1 on .*All outputs are held at their safe levels/;
  await hook.gets(alarm);
  await eventually(() => assert.match(ntfy.taken[1].body, alarm));
  const { url, headers } = ntfy.taken[1];
  assert.deepEqual([url, headers.priority, headers.authorization], ["/garden", "high", `Basic ${btoa(":tk_hunter2")}`]);
  assert.match(Buffer.from(headers.title.slice(10, -2), "base64").toString(), /^Gewächshaus/);
  const recipients = () => mails().flatMap((mail) => (alarm.test(mail.text) ? mail.to : []));
  await eventually(() =>
    assert.deepEqual(recipients().sort(), ["a+plc@example.org", "b@example.org", "c@example.org"]),
  );
  assert.match(mails().at(-1).subject, /^Gewächshaus @ .*: Alarm: Frost sensor/);

  await bus.sees(component("Problem").state_topic, "ON");
  await bus.sees(topic("alarms"), /^\["NAI1 on /);
  const { availability, availability_mode } = component("Frost sensor");
  assert.deepEqual(
    [availability.map((each) => bus.last(each.topic)), availability_mode],
    [["online", "offline"], "all"],
  );
  assert.equal(discovery().availability_topic, undefined, "Home Assistant refuses a topic beside a list");
});

test("after a crash the list and the queue are there, and nothing is told twice", async () => {
  await eventually(() => assert.equal(stateFile().match(/"notice".*Alarm: Frost/g).length, 3));
  const before = plc.child.output;
  await plc.child.kill();
  await plc.start();
  await hook.gets(/started again after an unclean end/);
  assert.doesNotMatch(before + plc.child.output + stateFile() + JSON.stringify(await alarms()), /hunter2|ss.{1,3}word/);
  assert.match(before, /do not reach smtp:\/\/127.0.0.1:2587 \(2\): 535/);
  await eventually(async () => assert.deepEqual((await plc.state()).faults, ["NAI1"]));
  down.status = 200;
  await publish("air", "1.5", "-r");
  for (const each of [hook, down]) {
    await each.gets(/^Cleared: the fault of Frost sensor \(NAI1\) is over/);
    const kinds = each.taken.map(({ body }) => JSON.parse(body).kind);
    assert.deepEqual(kinds, ["message", "alarm", "restart", "cleared"]);
  }
  await bus.sees(topic("air/availability"), "online");
  await bus.sees(topic("problem"), "OFF");
});

test("two controllers with one id both warn", async () => {
  const twin = await startController(file("twin.yaml", "outputs: {Q1: I1}"), ...mqtt);
  await Promise.all([plc, twin].map((each) => each.logs(/another controller uses the MQTT id 'frost'/)));
  await twin.child.kill();
});

test("an orderly end waits for no receiver, and is not called unclean", async () => {
  assert.deepEqual(await plc.child.kill("SIGTERM"), [0, null]);
  assert.match(stateFile(), /^\["pilogic alarms","1","ended"\]/);
  await plc.start();
  await sleep(500);
  assert.equal((await alarms()).alarms.filter(({ kind }) => kind === "restart").length, 1);
});
