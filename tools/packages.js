import { createRequire } from "node:module";

/** Loads one of this folder's npm packages, which Node would not find from a test's folder. */
export const load = createRequire(import.meta.url);
