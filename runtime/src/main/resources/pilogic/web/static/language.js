import { urlOf } from "./url.js";

/** @type {{language: string, languages: Record<string, string>, texts: Record<string, string>}} */
const loaded = await fetch(urlOf("/api/language"), {
  headers: localStorage.language ? { "Accept-Language": localStorage.language } : {},
})
  .then((response) => (response.ok ? response.json() : Promise.reject()))
  .catch(() => ({ language: "en", languages: { en: "English" }, texts: {} }));

/** The code of the page's language, and the names of all that there are. */
export const { language, languages } = loaded;
document.documentElement.lang = language;

/**
 * A text in the page's language. Give it as a literal, so that the test for missing translations finds it.
 * @param {string} english with {0} and so on for the values
 * @param {...(string | number)} values
 */
export function t(english, ...values) {
  const text = Object.hasOwn(loaded.texts, english) ? loaded.texts[english] : english;
  return values.length ? text.replace(/\{(\d)\}/g, (_, index) => String(values[index])) : text;
}

/** @param {string} code empty to follow the browser again */
export function chooseLanguage(code) {
  localStorage.language = code;
  location.reload();
}
