// The HTTP port's limits on time. They take a real minute, so all cases share one.
import assert from "node:assert/strict";
import { once } from "node:events";
import { connect } from "node:net";
import { describe, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { startController } from "./controller.js";
import { file, run } from "./processes.js";

const DRAFT = JSON.stringify({ text: "blocks: {B1: {type: on-delay, trg: I1, t: 3s}}" });
const RUNNING = "outputs: {Q1: I1}\n";
const LONG_PROGRAM = `${"# Only the worker may read a text this long first.\n".repeat(1000)}outputs: {Q1: hi}\n`;

const program = file("running.yaml", RUNNING);
const [healthy, slow] = [await startController(program), await startController(program)];

const send = (controller, method, path, body) =>
  fetch(`${controller.url}/api/${path}`, { method, body, headers: { "Content-Type": "application/json" } });

/** Sends the start of a request, then a space each second. Gives all that was answered. */
async function trickle(start) {
  const socket = connect(new URL(healthy.url).port, "127.0.0.1").on("error", () => {});
  socket.write(start);
  const dripping = setInterval(() => socket.write(" "), 1000);
  let answer = "";
  socket.on("data", (bytes) => (answer += bytes));
  await new Promise((resolve) => socket.on("close", resolve));
  clearInterval(dripping);
  return answer;
}

const head = (route) =>
  `${route} HTTP/1.1\r\nHost: ${new URL(healthy.url).host}\r\nContent-Type: application/json\r\nContent-Length: 999\r\n`;

describe("slow partners", { concurrency: true, timeout: 180_000 }, () => {
  test("a worker that stalls for a minute still answers, but nothing is loaded that late", async () => {
    const backup = await (await send(slow, "GET", "backup")).text();
    await send(slow, "POST", "draft", DRAFT);
    const worker = Number(await run("pgrep", "--parent", slow.child.pid));
    process.kill(worker, "SIGSTOP");
    const replies = Promise.all([
      send(slow, "POST", "draft", DRAFT),
      send(slow, "PUT", "program", LONG_PROGRAM),
      send(slow, "PUT", "backup", backup),
    ]);
    await Promise.race([replies, sleep(60_000)]).finally(() => process.kill(worker, "SIGCONT"));

    const [draft, ...changes] = await replies;
    assert.match(await draft.text(), /<svg/);
    for (const change of changes) {
      assert.equal(change.status, 503);
      assert.match(await change.text(), /nothing was changed/);
    }
    assert.equal(await slow.text(), RUNNING);
    await slow.load(LONG_PROGRAM);
    await slow.shows({ Q1: 1 });
  });

  for (const route of ["PUT /api/mode", "POST /api/draft"]) {
    test(`a body that trickles in to ${route} is refused, with the reason`, async () => {
      assert.match(await trickle(`${head(route)}\r\n`), /^HTTP\/1.1 408 .*took more than 30 s/s);
    });
  }

  test("a body that trickles in unasked is cut off", async () => {
    assert.match(await trickle(`${head("GET /health")}\r\n`), /^HTTP\/1.1 200 /);
  });

  test("a head that trickles in is cut off", async () => {
    assert.equal(await trickle(`${head("PUT /api/mode")}Slow:`), "");
  });

  test("a connection that says nothing is closed", async () => {
    const [hadError] = await once(connect(new URL(healthy.url).port, "127.0.0.1").resume(), "close");
    assert.equal(hadError, false);
  });

  test("a command that gets no answer says that it may still be carried out", async () => {
    const frozen = await startController(program);
    frozen.child.signal("SIGSTOP");
    const stopping = run("java", "-jar", "runtime/target/pilogic.jar", "stop", "--http", frozen.url);
    await assert.rejects(stopping, ({ code, stderr }) => code === 2 && /may still be carried out/.test(stderr));
  });
});
