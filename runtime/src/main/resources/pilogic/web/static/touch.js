/** A finger that lands on a control may be about to scroll. These wait until it is clear that it is not. */

const SETTLE_MS = 200;
const SLACK = 8;

/**
 * Makes a button act for as long as it is held. Its style must allow panning.
 * @param {HTMLElement} element
 * @param {(isHeld: boolean) => void} hold
 */
export function whileHeld(element, hold) {
  /** @type {{timer: number, y: number} | undefined} */
  let undecided;
  const forget = () => void (undecided = void clearTimeout(undecided?.timer));
  const press = () => [forget(), hold(true)];
  const letGo = () => [forget(), hold(false)];
  element.onpointerdown = (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    if (event.pointerType === "mouse") hold(true);
    else undecided = { timer: setTimeout(press, SETTLE_MS), y: event.y };
  };
  element.onpointermove = ({ y }) => undecided && Math.abs(y - undecided.y) > SLACK / 2 && forget();
  element.onpointerup = () => undecided && press();
  element.onlostpointercapture = element.onpointercancel = element.onkeyup = element.onblur = letGo;
  element.onkeydown = (event) => {
    if (event.key !== " " && event.key !== "Enter") return;
    event.preventDefault();
    hold(true);
  };
  // A screen reader clicks without a pointer or a key.
  element.onclick = ({ detail }) => detail === 0 && [press(), letGo()];
  element.oncontextmenu = (event) => event.preventDefault();
}

/**
 * A slider that a finger moves only sideways. A browser's own jumps to wherever a scroll begins.
 * @param {HTMLInputElement} slider
 */
export function sideways(slider) {
  const track = document.createElement("div");
  track.className = "track";
  track.append(slider);
  /** @type {{x: number, y: number, isSliding: boolean} | undefined} */
  let touch;
  /** @param {PointerEvent} event */
  function slide({ x }) {
    const { left, width } = slider.getBoundingClientRect();
    slider.valueAsNumber = Number(slider.min) + ((Number(slider.max) - Number(slider.min)) * (x - left)) / width;
    slider.dispatchEvent(new Event("input"));
  }
  track.onpointerdown = (event) => {
    if (event.target !== track) return;
    track.setPointerCapture(event.pointerId);
    touch = { x: event.x, y: event.y, isSliding: false };
  };
  track.onpointermove = (event) => {
    if (!touch) return;
    touch.isSliding ||= Math.abs(event.x - touch.x) > Math.max(SLACK, 2 * Math.abs(event.y - touch.y));
    if (touch.isSliding) slide(event);
  };
  track.onpointerup = (event) => touch && Math.abs(event.y - touch.y) < SLACK && slide(event);
  track.onlostpointercapture = track.onpointercancel = () => (touch = undefined);
  return track;
}
