import { refuse, type Target } from "../errors.js";
import { kindOf } from "../kind.js";

const KNOWN =
  "baseUrl headers query timeout retry allowStatus before after onError auth fetch fetchOptions".split(
    " ",
  );

/** Other clients' names for these options, where an application is unlikely to have the same. */
const FOREIGN = new Map([
  ["prefixUrl", "baseUrl"],
  ["searchParams", "query"],
  ["retries", "retry"],
  ["retryDelay", "retry"],
  ["throwHttpErrors", "allowStatus"],
  ["onRequest", "before"],
  ["onResponse", "after"],
  ["onRequestError", "onError"],
  ["onResponseError", "onError"],
]);

const KY_HOOKS = ["beforeRequest", "afterResponse", "beforeError", "beforeRetry"];

/** Options of `fetch` itself, which only their values tell from an application's own. */
const OF_FETCH = /^(credentials=(omit|include|same-origin)|redirect=(follow|error|manual))$/;

/** A word in lower case, and what is left of it without each one of its letters. */
function slipsOf(word: string): string[] {
  const lower = word.toLowerCase();
  return [lower, ...Array.from(lower, (_, at) => lower.slice(0, at) + lower.slice(at + 1))];
}

/** Short names are one slip from other words, as `auth` is from `path` and `retry` from `entry`. */
function isMisspelling(key: string, name: string): boolean {
  if (name.length < 7) return key.toLowerCase() === name.toLowerCase();
  const slips = slipsOf(key);
  return slipsOf(name).some((slip) => slips.includes(slip));
}

function meantBy(key: string, value: unknown): string | undefined {
  const isOfFetch =
    typeof value === "string"
      ? OF_FETCH.test(`${key}=${value}`)
      : key === "dispatcher" && "dispatch" in Object(value);
  if (isOfFetch) return "fetchOptions";
  if (key === "hooks" && KY_HOOKS.some((name) => name in Object(value)))
    return "before, after or onError";
  return FOREIGN.get(key) ?? KNOWN.find((name) => isMisspelling(key, name));
}

/**
 * Refuses a key that was plainly meant as an option which is missing. Others pass, because an
 * application's own settings often extend `ClientOptions`.
 */
export function checkOptionNames(target: Target, options: unknown): void {
  if (!/^(Object|Module)$/.test(kindOf(options)))
    refuse(target, "options must be an object, such as { baseUrl }");
  for (const [key, value] of Object.entries(options as object)) {
    if (value === undefined || KNOWN.includes(key)) continue;
    const meant = meantBy(key, value);
    if (meant && !(meant in (options as object)))
      refuse(target, `unknown option "${key}"; use ${meant}`);
  }
}
