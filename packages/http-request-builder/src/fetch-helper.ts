import type { createDraft } from "./draft.js";
import { refuse } from "./errors.js";
import type { HttpHelper } from "./helper-types.js";
import { kindOf } from "./kind.js";
import { RequestWriter, TOKEN } from "./request-writer.js";
import { templateOf } from "./url.js";

export const VERBS = ["get", "head", "delete", "options", "post", "put", "patch"] as const;

/** The helper that sends through `fetch`. It keeps no state, so many chains can share it. */
export function helperFrom(startDraft: typeof createDraft): HttpHelper {
  const method = (name: string, url: unknown, stray?: unknown): RequestWriter => {
    const draft = startDraft(name.toUpperCase(), templateOf(url));
    if (!TOKEN.test(name)) refuse(draft, "invalid method");
    if (typeof url !== "string" && kindOf(url) !== "URL") refuse(draft, "invalid URL");
    // JavaScript lets the habit of other clients through. An index, as `map` passes, loses nothing.
    if (stray && kindOf(stray) === "Object") refuse(draft, "options must be set by the chain");
    return new RequestWriter(draft);
  };
  const helper: Partial<HttpHelper> = { method, $clone: () => helper as HttpHelper };
  for (const verb of VERBS) helper[verb] = (url, stray?: unknown) => method(verb, url, stray);
  return helper as HttpHelper;
}
