import { Feed } from "../feed.js";

/**
 * The file that was last dropped on the page. The editor clears it when it takes it.
 * @type {Feed<File>}
 */
export const dropped = new Feed();

/** Takes a file that is dropped on any view to the editor. The browser would leave the page to show it. */
export function acceptDrops() {
  const hasFile = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes("Files");
  addEventListener("dragover", (event) => hasFile(event) && event.preventDefault());
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file || (event.target instanceof HTMLInputElement && event.target.type === "file")) return;
    event.preventDefault();
    // Under an open dialog, the draft must stay the one whose changes the user is reading.
    if (document.querySelector("dialog[open]")) return;
    location.hash = "#editor";
    dropped.publish(file);
  });
}
