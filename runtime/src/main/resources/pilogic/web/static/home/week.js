/** A weekly timer's cams, and what they add up to. */

/** @typedef {{days: string, on: string, off: string}} Cam as the state has them: MTWTF--, 06:30, --:-- */

export const NEVER = "--:--";
export const DAY = 86_400;

/** @param {string} time */
function secondsOf(time) {
  const [hours, minutes, seconds = 0] = time.split(":").map(Number);
  return 3600 * hours + 60 * minutes + seconds;
}

/**
 * For each day from Monday on, the spans in which the timer is on, in seconds, with the cam that began each.
 * @param {Cam[]} cams
 * @param {boolean} isPulse
 */
export function spansOf(cams, isPulse) {
  // In the block's own order: 24:00 comes before 00:00, the later cam wins a tie, and within a cam off does.
  const switchings = cams
    .flatMap(({ days, on, off }, cam) =>
      [...days].flatMap((letter, day) =>
        [on, off]
          .map((time, side) => ({ cam, isOn: side === 0, at: day * DAY + secondsOf(time), isLate: time === "24:00" }))
          .filter(({ at, isOn }) => letter !== "-" && !Number.isNaN(at) && (isOn || !isPulse)),
      ),
    )
    .sort((one, other) => one.at - other.at || Number(other.isLate) - Number(one.isLate));
  const last = switchings.at(-1);
  const lasting = last && !isPulse ? [{ ...last, at: 0 }, ...switchings] : switchings;
  const spans = lasting
    .map(({ cam, isOn, at }, index) => ({
      cam,
      isOn,
      from: at,
      to: isPulse ? at + 1 : (lasting[index + 1]?.at ?? 7 * DAY),
    }))
    .filter(({ isOn }) => isOn);
  return Array.from({ length: 7 }, (_, day) =>
    spans
      .map(({ cam, from, to }) => ({ cam, from: Math.max(0, from - day * DAY), to: Math.min(DAY, to - day * DAY) }))
      .filter(({ from, to }) => to > from),
  );
}
