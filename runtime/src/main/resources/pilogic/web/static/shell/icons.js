import { button, svg } from "../dom.js";

const PATHS = {
  home: "M3 11l9-8 9 8M5 10v11h5v-6h4v6h5V10",
  person: "M12 4a4 4 0 1 0 .01 0M4 21a8 6 0 0 1 16 0",
  up: "M6 14l6-6 6 6",
  down: "M6 10l6 6 6-6",
  diagram: "M2 5h6v6H2zM16 13h6v6h-6zM8 8h4v8h4",
  editor: "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4",
  bench: "M8 7h8a5 5 0 0 1 0 10H8A5 5 0 0 1 8 7zM16 10a2 2 0 1 0 .01 0",
  panel: "M4 3h16v18H4zM7 6h10v6H7zM9 16.5h.01M15 16.5h.01",
  recorder: "M2 17h4V7h6v10h5V7h5",
  signals: "M9 6h12M9 12h12M9 18h12M4 6h.01M4 12h.01M4 18h.01",
  alarms: "M6 17v-6a6 6 0 0 1 12 0v6l2 2H4zM10 22h4",
  hardware: "M7 7h10v10H7zM10 3v4M14 3v4M10 17v4M14 17v4M3 10h4M3 14h4M17 10h4M17 14h4",
  theme: "M12 3a9 9 0 1 0 9 9 7 7 0 0 1-9-9z",
  close: "M6 6l12 12M18 6L6 18",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  print: "M7 8V3h10v5M7 17H3V8h18v9h-4M7 13h10v8H7z",
  undo: "M9 5L4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3",
  redo: "M15 5l5 5-5 5M20 10H10a5 5 0 0 0 0 10h3",
  trash: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
};

/** @typedef {keyof typeof PATHS} Icon */

/** @param {Icon} name */
export function icon(name) {
  return svg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: PATHS[name] }));
}

/**
 * @param {Icon} name
 * @param {string} label
 * @param {() => unknown} action
 */
export function iconButton(name, label, action) {
  return button(icon(name), action, { class: "quiet square", title: label, "aria-label": label });
}
