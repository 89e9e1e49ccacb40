// The benchmark's program as data, and larger programs of the same mix.
import { readFileSync } from "node:fs";

/**
 * @typedef {{ id: string, type: string, keys: Record<string, string[]> }} Block  Each key holds a list of words.
 * @typedef {{ blocks: Block[], outputs: string[][] }} Program  An output is a connector and the block that drives it.
 */

export const MIXED = "tools/bench/mixed-130.yaml";

/**
 * Knows only that file's own layout, of one block or output to a line.
 * @returns {Program}
 */
export function readMixed() {
  const text = readFileSync(MIXED, "utf8");
  const blocks = [...text.matchAll(/^ +(B\d+): \{type: ([\w-]+), (.*)\}$/gm)].map(([, id, type, rest]) => {
    const keys = [...rest.matchAll(/(\w+): (\[.*?\]|\w+)/g)].map(([, key, value]) => [key, value.match(/\w+/g)]);
    return { id, type, keys: Object.fromEntries(keys) };
  });
  return { blocks, outputs: [...text.matchAll(/^ +(Q\d+): (B\d+)$/gm)].map((match) => match.slice(1)) };
}

/**
 * Repeats the blocks up to a count. Each copy has its inputs shuffled, or else all would switch in step, and the
 * processor would predict one from another.
 * @param {Program} program
 * @param {number} count
 * @returns {Program}
 */
export function grown({ blocks, outputs }, count) {
  const draw = seededDraw();
  const copies = [...blocks];
  while (copies.length < count) {
    const before = copies.length;
    const inputs = { I: shuffled(24, draw), AI: shuffled(8, draw) };
    /** @param {string} word */
    const renamed = (word) =>
      word.replace(/^(B|I|AI)(\d+)$/, (_, kind, n) => kind + (kind === "B" ? before + Number(n) : inputs[kind][n - 1]));
    for (const { id, type, keys } of blocks.slice(0, count - before)) {
      const rewired = Object.entries(keys).map(([key, words]) => [key, words.map(renamed)]);
      copies.push({ id: renamed(id), type, keys: Object.fromEntries(rewired) });
    }
  }
  return { blocks: copies, outputs };
}

/**
 * @param {Program} program
 * @param {(block: Block) => boolean} retains
 */
export function toYaml({ blocks, outputs }, retains = () => false) {
  const lines = blocks.map((block) => {
    const keys = Object.entries(block.keys).map(([key, words]) => `${key}: ${key === "in" ? `[${words}]` : words}`);
    return `  ${block.id}: {type: ${block.type}, ${keys.join(", ")}${retains(block) ? ", retain: true" : ""}}`;
  });
  return ["blocks:", ...lines, "outputs:", ...outputs.map(([q, id]) => `  ${q}: ${id}`), ""].join("\n");
}

/** Park and Miller's generator, so that every run measures the same programs. */
function seededDraw() {
  let state = 1;
  return () => (state = (state * 48271) % 0x7fffffff);
}

/**
 * The numbers from 1 to count.
 * @param {number} count
 * @param {() => number} draw
 */
function shuffled(count, draw) {
  const ranked = Array.from({ length: count }, (_, i) => ({ number: i + 1, rank: draw() }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ number }) => number);
}
