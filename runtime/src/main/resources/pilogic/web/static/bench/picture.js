import { h, setText } from "../dom.js";
import { formatAnalog } from "../format.js";
import { t } from "../language.js";

/** @import { Scale } from "../feed.js" */

/** @typedef {Scale & {isBit: boolean}} PointScale */
/** @typedef {(value: number) => void} Follower */

/** What only draws. Scripts, links, forms and anything that loads a file are left out. */
const DRAWS =
  /^(svg|g|defs|use|symbol|title|desc|style|path|rect|circle|ellipse|line|polyline|polygon|text|tspan|textPath|image|clipPath|mask|marker|pattern|linearGradient|radialGradient|stop|filter|fe[A-Z]\w+)$/;
const FULL_SCALE = 1000;
/** A part that jumps further than this has begun anew, and must not be seen gliding back. */
const LONGEST_GLIDE = 0.4;

const STYLE = `
  :host > svg { display: block; width: 100%; height: auto; max-height: inherit; }
  [data-turn], [data-spin] { transform-box: fill-box; transform-origin: center; }
  .glides { transition: translate 0.12s linear, rotate 0.12s linear; }
  [data-spin] { animation: spin 1s linear infinite paused; }
  @keyframes spin { to { rotate: 360deg; } }
  @media (prefers-reduced-motion) { [data-spin] { animation: none; } }
`;

/**
 * For each attribute, what makes a part follow a value.
 * @type {Record<string, (part: SVGElement, words: string[], scale: PointScale) => Follower>}
 */
const WAYS = {
  on(part, words) {
    const [own, lit] = [part.style.fill, words.join(" ") || "#22c55e"];
    return (value) => (part.style.fill = value ? lit : own);
  },
  show: (part) => (value) => (part.style.display = value ? "" : "none"),
  text: (part, _, scale) => (value) => setText(part, formatAnalog(value, scale)),
  spin: (part) => (value) => (part.style.animationPlayState = value ? "running" : "paused"),
  move: (part, [x = "0", y = "0"], scale) =>
    gliding(part, scale, (share) => (part.style.translate = `${share * Number(x)}px ${share * Number(y)}px`)),
  turn: (part, [degrees = "360"], scale) =>
    gliding(part, scale, (share) => (part.style.rotate = `${share * Number(degrees)}deg`)),
};

/**
 * A plant's picture, whose parts follow its signals. It has a tree of its own, so its ids and styles reach nothing else.
 * @param {string} markup SVG as a user wrote it
 * @param {Record<string, PointScale | undefined>} scales
 */
export function picture(markup, scales) {
  const drawing = read(markup);
  const element = h("div", { class: "machine-picture" });
  if (drawing) element.attachShadow({ mode: "open" }).append(h("style", {}, STYLE), drawing);
  else element.append(h("p", { class: "notice danger" }, t("The picture is not well-formed SVG.")));
  const followers = Object.entries(WAYS).flatMap(([way, follow]) =>
    [...(drawing?.querySelectorAll(`[data-${way}]`) ?? [])].map((found) => {
      const part = /** @type {SVGElement} */ (found);
      const words = (part.dataset[way] ?? "").trim().split(/\s+/);
      const isNegated = words[0] === "not";
      const [name, ...rest] = words.slice(Number(isNegated));
      const follower = follow(part, rest, scales[name] ?? { decimals: 0, unit: "", isBit: true });
      return (/** @type {Record<string, number>} */ values) =>
        follower(isNegated ? Number(!values[name]) : (values[name] ?? 0));
    }),
  );
  return { element, show: (/** @type {Record<string, number>} */ values) => followers.forEach((each) => each(values)) };
}

/**
 * @param {SVGElement} part
 * @param {PointScale} scale
 * @param {(share: number) => void} place
 * @returns {Follower}
 */
function gliding(part, { isBit }, place) {
  let last = Infinity;
  return (value) => {
    const share = isBit ? value : value / FULL_SCALE;
    if (share === last) return;
    part.classList.toggle("glides", Math.abs(share - last) < LONGEST_GLIDE);
    place((last = share));
  };
}

/** @param {string} markup */
function read(markup) {
  const named = /<svg[^>]*\sxmlns\s*=/.test(markup)
    ? markup
    : markup.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"');
  const parsed = new DOMParser().parseFromString(named, "image/svg+xml");
  const root = parsed.documentElement;
  if (!(root instanceof SVGSVGElement) || parsed.querySelector("parsererror")) return undefined;
  for (const part of [root, ...root.querySelectorAll("*")]) {
    if (!(part instanceof SVGElement && DRAWS.test(part.localName))) part.remove();
    for (const attribute of [...part.attributes]) {
      const leadsAway = attribute.localName === "href" && !/^(#|data:image\/(png|jpeg))/.test(attribute.value);
      if (leadsAway || /^on/i.test(attribute.localName)) part.removeAttributeNode(attribute);
    }
  }
  const drawing = document.importNode(root, true);
  if (!drawing.hasAttribute("viewBox") && drawing.hasAttribute("width")) {
    const [width, height] = ["width", "height"].map((name) => parseFloat(drawing.getAttribute(name) ?? "150"));
    drawing.setAttribute("viewBox", `0 0 ${width} ${height}`);
  }
  return drawing;
}
