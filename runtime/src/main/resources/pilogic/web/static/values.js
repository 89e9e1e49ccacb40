/** @import { State } from "./feed.js" */

/**
 * Finds a signal in a state.
 * @param {string} [wire] such as "Q1", "not B2.q" or "AI1.fault"
 * @returns {(state: State) => number | undefined}
 */
export function reader(wire = "") {
  if (wire.startsWith("not ")) {
    const plain = reader(wire.slice("not ".length));
    return (state) => Number(plain(state) === 0);
  }
  const dot = wire.lastIndexOf(".");
  const [owner, member] = [wire.slice(0, dot), wire.slice(dot + 1)];
  if (wire === "hi" || wire === "lo") return () => Number(wire === "hi");
  if (wire === "clock.trusted") return (state) => Number(state.clock?.trusted ?? true);
  if (member === "fault") return (state) => Number(state.faults?.includes(owner) ?? false);
  return (state) => state.signals[wire] ?? state.blocks[owner]?.[member];
}
