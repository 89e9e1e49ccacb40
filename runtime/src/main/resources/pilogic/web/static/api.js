import { Feed } from "./feed.js";
import { language, t } from "./language.js";
import { urlOf } from "./url.js";

export { urlOf };

/** @typedef {{message: string, hint?: string | null, line?: number, column?: number}} Problem */

const TIMEOUT_MS = 60_000;

/** The second keeps the browser from asking for a password by itself. */
export const HEADERS = { "Accept-Language": language, "X-Requested-With": "pilogic" };

/**
 * Tells of each request that was refused for lack of a session.
 * @type {Feed<boolean>}
 */
export const signedOut = new Feed();

/** A request that the controller refused, or that never reached it (status 0). */
export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {string} message
   * @param {Problem[]} problems
   */
  constructor(status, message, problems = []) {
    super(message);
    this.status = status;
    this.problems = problems;
  }
}

/**
 * Sends a request, and throws an {@link ApiError} unless it succeeds.
 * @param {string} method
 * @param {string} path such as "/api/mode"
 * @param {unknown} [body] a Blob goes as it is, anything else as JSON
 * @param {Record<string, string>} [headers]
 * @param {number} [patience] in milliseconds
 */
export async function send(method, path, body, headers = {}, patience = TIMEOUT_MS) {
  const isJson = body !== undefined && !(body instanceof Blob);
  const response = await fetch(urlOf(path), {
    method,
    cache: "no-store",
    // A button's release must arrive even if the page is being closed.
    keepalive: typeof body === "number",
    signal: AbortSignal.timeout(patience),
    headers: { ...HEADERS, ...(isJson && { "Content-Type": "application/json" }), ...headers },
    body: isJson ? JSON.stringify(body) : /** @type {Blob | undefined} */ (body),
  }).catch(() => {
    throw new ApiError(0, t("The controller does not answer."));
  });
  if (response.ok) return response;
  if (response.status === 401) signedOut.publish(true);
  const { error, errors } = await response.json().catch(() => ({}));
  const hint = errors?.length === 1 && errors[0].hint && !error.includes(errors[0].hint) ? ` (${errors[0].hint})` : "";
  throw new ApiError(
    response.status,
    error ? error + hint : t("The controller answered {0}.", response.status),
    errors,
  );
}

/**
 * As {@link send}, with the reply read as JSON, or else as text.
 * @param {string} method
 * @param {string} path
 * @param {unknown} [body]
 * @param {Record<string, string>} [headers]
 * @returns {Promise<any>}
 */
export async function request(method, path, body, headers) {
  const response = await send(method, path, body, headers);
  return response.headers.get("Content-Type")?.includes("json") ? response.json() : response.text();
}
