import type { Draft } from "./draft.js";
import { refuse } from "./errors.js";
import { pairsOf } from "./fields.js";
import type { OutgoingRequest } from "./options.js";
import { resolveUrl } from "./url.js";

/** Headers that hold no secret. Any other default may be a credential, as `x-api-key` is. */
export const HARMLESS = /^(accept(-\w+)?|cache-control|content-(type|language)|user-agent)$/;

/** Makes the request for one attempt, from a draft and its client's defaults. */
export function prepare(draft: Draft, attempt: number): OutgoingRequest {
  const url = resolveUrl(draft);
  const lost = draft.fetchOptions && lostOption(draft, url, draft.fetchOptions);
  if (lost) refuse(draft, `${lost} must be set by the chain, not by fetchOptions`);
  const body = typeof draft.body === "function" ? draft.body() : draft.body;
  const headers = new Headers();
  const apply = (value: string | null, name: string): void =>
    value === null ? headers.delete(name) : headers.set(name, value);
  if (draft.accept && !draft.headers.has("accept")) headers.set("accept", draft.accept);
  if (draft.bodyType) headers.set("content-type", draft.bodyType);
  draft.client?.headersFor(url).forEach(apply);
  // A client's content type cannot be right for a form.
  if (body instanceof URLSearchParams || body instanceof FormData) headers.delete("content-type");
  draft.headers.forEach(apply);
  return { method: draft.method, url, headers, body, attempt };
}

/** A whole `RequestInit` may be given, as long as the chain has set what only it can set. */
function lostOption(draft: Draft, url: URL, init: RequestInit): string | undefined {
  const isSet = (name: string) =>
    draft.headers.has(name) || draft.client?.headersFor(url).has(name);
  if (init.method && init.method.toUpperCase() !== draft.method) return "method";
  if (init.signal && !draft.signal) return "signal";
  if (init.body && draft.body === null) return "body";
  const headers = pairsOf(draft, init.headers ?? {});
  return headers.every(([name]) => isSet(name.toLowerCase())) ? undefined : "headers";
}

/**
 * The headers, from the client or a hook, that must not follow a redirect to another origin.
 * `fetch` protects `authorization` itself.
 */
export function confinedHeaders(draft: Draft, { url, headers }: OutgoingRequest): string[] {
  return [...headers.keys()].filter(
    (name) =>
      name !== "authorization" &&
      !HARMLESS.test(name) &&
      (draft.headers.get(name)?.trim() !== headers.get(name) ||
        draft.client?.headersFor(url).has(name)),
  );
}

export function toInit(draft: Draft, request: OutgoingRequest, signal?: AbortSignal): RequestInit {
  const { method, headers, body } = request;
  // `duplex` is required for a stream, and missing from the platform's types.
  const own = { method, headers, body, signal, duplex: "half" } as RequestInit;
  return draft.fetchOptions ? { ...draft.fetchOptions, ...own } : own;
}

export function refuseBodyOnGet(request: OutgoingRequest): void {
  if (request.body !== null && /^(GET|HEAD)$/.test(request.method)) {
    refuse(request, "fetch refuses a body with this method; only Node can send one");
  }
}
