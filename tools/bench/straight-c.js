// Writes a program as straight-line C, as the best of PLC compilers might: every wire is a variable, every parameter
// a literal, and nothing is there that the program does not use. harness.c drives it.

/** @typedef {(q: string, keys: Record<string, string[]>) => string} Statement */

/** @param {string[]} time */
const millis = ([time]) => Number(time.replace(/ms$/, ""));

/** @type {Record<string, Statement>} */
const STATEMENTS = {
  and: (q, keys) => `${q} = ${keys.in.join(" & ")};`,
  or: (q, keys) => `${q} = ${keys.in.join(" | ")};`,
  xor: (q, keys) => `${q} = ${keys.in.join(" ^ ")};`,
  not: (q, keys) => `${q} = ${keys.in} ^ 1;`,
  latch: (q, { s, r }) => `${q} = (${q} | ${s}) & ~${r};`,
  "analog-trigger": (q, { ax, on, off }) => `${q} = ${ax} > (${q} ? ${off} : ${on});`,
  "on-delay": (q, { trg, t }) => `
    if (!${trg}) ${q} = 0, ${q}_ta = 0;
    else if (${q}_last && !${q}) ${q} = (${q}_ta += elapsed) >= ${millis(t)};
    ${q}_last = ${trg};`,
  "off-delay": (q, { trg, t }) => `
    if (${trg}) ${q} = 1, ${q}_ta = 0;
    else if (!${q}_last && ${q}) ${q} = (${q}_ta += elapsed) < ${millis(t)};
    ${q}_last = ${trg};`,
  counter: (q, { cnt, r, on, off }) => `
    ${q}_cnt = ${r} ? 0 : ${q}_cnt + (${cnt} & ~${q}_last & (${q}_cnt < 999999));
    ${q} = ${q}_cnt >= (${q} ? ${off} : ${on});
    ${q}_last = ${cnt};`,
};

/** @param {import("./mixed.js").Program} program */
export function toC({ blocks, outputs }) {
  const logic = blocks.map(({ id, type, keys }) => `    ${STATEMENTS[type](id, keys).trim()}`);
  const writes = outputs.map(([q, id]) => `    ${q} = ${id};`);
  const body = [...logic, ...writes].join("\n").replace(/\b(AI|I|Q)(\d+)\b/g, (_, kind, n) => `${kind}[${n - 1}]`);
  const variables = [...new Set(body.match(/\bB\d+\w*/g))];
  return `#include <stdint.h>
extern uint8_t I[], Q[];
extern int32_t AI[];
${variables.map((name) => `${/_(ta|cnt)$/.test(name) ? "int32_t" : "uint8_t"} ${name};`).join("\n")}

void scan(int32_t elapsed) {
${body}
}

uint32_t add_outputs(uint32_t sum) {
${blocks.map(({ id }) => `    sum = 31 * sum + ${id};`).join("\n")}
    return sum;
}
`;
}
