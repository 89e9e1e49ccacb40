// Those whom a controller tells: a web server that a test steers, and Debian's aiosmtpd.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { after } from "node:test";
import { eventually, start } from "./processes.js";

const servers = [];
after(() => servers.forEach((server) => server.close().closeAllConnections()));

/** It takes what comes while its status is 200, and with no status never answers. */
export async function startHook(status = 200) {
  const hook = {
    status,
    attempts: 0,
    taken: [],
    texts: (pattern) => hook.taken.map(({ body }) => JSON.parse(body).text).filter((text) => pattern.test(text)),
    gets: (pattern, count = 1) => eventually(() => assert.equal(hook.texts(pattern).length, count, `${pattern}`)),
  };
  const server = createServer(async (request, reply) => {
    const body = Buffer.concat(await request.toArray()).toString();
    hook.attempts++;
    if (hook.status === 200) hook.taken.push({ url: request.url, headers: request.headers, body });
    if (hook.status) reply.writeHead(hook.status, hook.status === 200 ? "OK" : `No ${request.url}`).end();
  });
  servers.push(server);
  await once(server.listen(0, "127.0.0.1"), "listening");
  hook.host = `127.0.0.1:${server.address().port}`;
  return hook;
}

/** Port 2525 is plain. With a certificate, 2587 wants STARTTLS and a login, and 2465 is TLS with a login. */
export async function startMailServer(...certificateAndKey) {
  const child = start("/usr/bin/python3", "-u", "runtime/src/test/clients/mail_server.py", ...certificateAndKey);
  await eventually(() => assert.match(child.output, /^ready$/m));
  return () => (child.output.match(/^\{.*\}$/gm) ?? []).map((line) => JSON.parse(line));
}
