import type { Attempt } from "../attempt.js";
import { confinedHeaders, toInit } from "../prepare.js";
import { followRedirects, ORIGIN_HEADERS } from "./node/redirects.js";
import { fetchRefuses, sendOnce } from "./node/send-once.js";
import type { Fetch } from "../options.js";
import type { Platform } from "./transport.js";

export { checkSendable } from "./node/check-sendable.js";
export { withoutQueries } from "./node/failures.js";
export { anySignal } from "./node/signals.js";
export { acceptStream, closeStream, copyBody, toStandard } from "./node/streams.js";
export { closeBodies } from "./node/upload.js";
export { watchUpload } from "./node/watch-upload.js";

export const transport: Platform["transport"] = (attempt) => {
  const { draft, request } = attempt;
  const init = toInit(draft, request, attempt.signal);
  const direct: Fetch = (url, hop) => sendOnce(attempt, url, hop);
  const send = attempt.wrapFetch?.(direct) ?? direct;

  const refused = fetchRefuses(init);
  const fetchCanFollow =
    // Node 20's fetch fails to send bytes again after a 307, so it gets no body to redirect.
    init.body === null &&
    !refused &&
    !confinedHeaders(draft, request).length &&
    // node-fetch carries these to another port and to subdomains.
    !(draft.fetch && ORIGIN_HEADERS.some((name) => request.headers.has(name)));
  if (fetchCanFollow || (init.redirect === "manual" && !refused))
    return send(request.url.href, init);

  return (init.integrity ? followToIntegrity : followRedirects)(attempt, init, send);
};

/** `fetch` would hold each redirect's own body against the hash. */
async function followToIntegrity(
  attempt: Attempt,
  init: RequestInit,
  send: Fetch,
): Promise<Response> {
  const { checkIntegrity } = await import("./node/integrity.js");
  const response = await followRedirects(attempt, { ...init, integrity: "" }, send);
  return checkIntegrity(response, init.integrity as string);
}
