/**
 * Relative to the page, so that it works behind a proxy's prefix, and without any login that was typed into the
 * address, which fetch refuses.
 * @param {string} path
 */
export function urlOf(path) {
  return new URL(path.replace(/^\//, ""), location.origin + location.pathname).href;
}
