import { isUnsaved } from "./fields.js";

/** @import { Clipboard } from "./clipboard.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Gestures } from "./gestures.js" */

const TEXT_FIELDS = 'textarea, input:not([type="checkbox"], [type="radio"]), .ace_editor';

/**
 * The editor's keys work wherever the focus is, except that a field or a dialog keeps those that it needs.
 * @param {{draft: Draft, gestures: Gestures, clipboard: Clipboard, mode: () => string, focusForm: () => void}} editor
 * @param {AbortSignal} signal
 */
export function listenToKeys({ draft, gestures, clipboard, mode, focusForm }, signal) {
  const isFree = () => mode() !== "trial" && !document.querySelector("dialog[open]");
  const field = () => document.activeElement?.closest(TEXT_FIELDS);
  const isOnDiagram = () => isFree() && mode() === "diagram" && !field();
  const isOnBlocks = () => isOnDiagram() && !gestures.standIn;

  /**
   * @param {KeyboardEvent} event
   * @returns {(() => unknown) | false | undefined}
   */
  function actionOf({ key = "", ctrlKey, metaKey, shiftKey, target }) {
    const name = (ctrlKey || metaKey ? "Ctrl+" : "") + key.toLowerCase();
    const typedIn = field();
    if (name === "Ctrl+z" || name === "Ctrl+y") {
      const isFieldsOwn = typedIn && (!typedIn.closest(".inspector") || isUnsaved(typedIn));
      return !isFieldsOwn && (name === "Ctrl+y" || shiftKey ? () => draft.redo() : () => draft.undo());
    }
    const isEscapeTaken =
      typedIn?.matches('[type="search"]:not(:placeholder-shown)') || document.querySelector(":popover-open");
    if (name === "escape") return mode() === "diagram" && !isEscapeTaken && (() => gestures.select([]));
    if (!isOnDiagram()) return false;
    const isOnNothing = target === document.body;
    return {
      "Ctrl+a": isOnBlocks() && (() => gestures.selectAll()),
      "Ctrl+d": isOnBlocks() && (() => clipboard.duplicate()),
      delete: () => gestures.remove(),
      backspace: !document.activeElement?.closest(".inspector") && (() => gestures.remove()),
      enter: isOnNothing && focusForm,
    }[name];
  }

  addEventListener(
    "keydown",
    (event) => {
      const action = !event.defaultPrevented && isFree() && actionOf(event);
      if (!action) return;
      event.preventDefault();
      action();
    },
    { signal },
  );
  for (const name of /** @type {const} */ (["copy", "cut", "paste"])) {
    const listener = (/** @type {ClipboardEvent} */ event) => {
      const isOfText = name !== "paste" && (!clipboard.hasSelection || String(getSelection()));
      if (!isOnBlocks() || isOfText) return;
      event.preventDefault();
      clipboard[name](event.clipboardData ?? undefined);
    };
    document.addEventListener(name, listener, { signal });
  }
}
