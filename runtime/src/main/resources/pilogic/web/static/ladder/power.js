import { all } from "../dom.js";
import { reader } from "../values.js";

/** @import { State } from "../feed.js" */

/**
 * Lights the wires of a ladder that power reaches from the rail, which is node 0.
 * @param {SVGSVGElement} drawing
 * @returns {(state: State) => void}
 */
export function powerFlow(drawing) {
  const contacts = all(drawing, ".contact").map(({ dataset }) => ({ ...dataset, isClosed: reader(dataset.signal) }));
  const nets = all(drawing, ".net[data-node]");
  return (state) => {
    const live = new Set(["0"]);
    for (const contact of /** @type {{in: string, out: string, isClosed: (state: State) => unknown}[]} */ (contacts)) {
      if (live.has(contact.in) && contact.isClosed(state) === 1) live.add(contact.out);
    }
    nets.forEach((net) => net.classList.toggle("on", live.has(net.dataset.node ?? "")));
  };
}
