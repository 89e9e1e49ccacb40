// A pilogic process, seen through its HTTP interface.
import assert from "node:assert/strict";
import { join } from "node:path";
import { eventually, folder, start } from "./processes.js";

let nextPort = 8100;

export async function startController(program, ...options) {
  const port = nextPort++;
  const state = join(folder, `state-${port}`);
  const url = `http://127.0.0.1:${port}`;

  async function request(method, path, body, type = "application/json") {
    const headers = { "Content-Type": type, Authorization: `Basic ${btoa(`:${controller.password}`)}` };
    const reply = await fetch(`${url}/api/${path}`, { method, headers, body });
    const text = await reply.text();
    assert.ok(reply.ok, text);
    return text;
  }

  const controller = {
    url,
    text: () => request("GET", "program"),
    state: async () => JSON.parse(await request("GET", "state")),
    put: (path, value) => request("PUT", path, JSON.stringify(value)),
    load: (text) => request("PUT", "program", text, "application/yaml"),

    async set(values) {
      for (const [name, value] of Object.entries(values)) await controller.put(`signals/${name}`, value);
    },

    /** Checks connectors, and block values such as B1.t, in one scan. */
    async has(expected) {
      const { signals, blocks } = await controller.state();
      const read = (name) => signals[name] ?? blocks[name.split(".")[0]]?.[name.split(".")[1]];
      assert.deepEqual(Object.fromEntries(Object.keys(expected).map((name) => [name, read(name)])), expected);
    },

    /** Without a program, it comes back with the stored one. */
    async start(...given) {
      const child = start("./pilogic", "run", ...given, "--http", port, "--state", state, ...options);
      controller.child = child;
      await eventually(() => assert.match(child.output, /^Open /m), 120).catch(() => assert.fail(child.output));
    },

    shows: (expected, seconds) => eventually(() => controller.has(expected), seconds),
    logs: (pattern) => eventually(() => assert.match(controller.child.output, pattern)),
  };
  await controller.start(program);
  return controller;
}
