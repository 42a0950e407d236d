import { refuse } from "../../errors.js";
import { kindOf } from "../../kind.js";
import type { OutgoingRequest } from "../../options.js";
import type { Platform } from "../transport.js";

export const checkSendable: Platform["checkSendable"] = (draft, request) => {
  const { fetchOptions, bodyType } = draft;
  const { method, headers, body } = request;
  if (method === "CONNECT") refuse(request, "fetch cannot open a tunnel");
  // `fetch` judges the other options, but may never see this one.
  if (!["follow", "manual", "error"].includes(fetchOptions?.redirect ?? "follow")) {
    refuse(request, 'redirect must be "follow", "manual" or "error"');
  }
  // Asking `Headers` is slow, and only these can have set a length.
  if (draft.headers.has("content-length") || draft.client || draft.before.length)
    checkLength(request);
  // Bun gives text no type, and another library's `fetch` may take a form for text.
  if (body !== null && !bodyType && !headers.has("content-type")) {
    if (typeof body === "string") headers.set("content-type", "text/plain;charset=UTF-8");
    else if (kindOf(body) === "URLSearchParams") {
      headers.set("content-type", "application/x-www-form-urlencoded;charset=UTF-8");
    }
  }
};

export function statedLength(headers: Headers): number | undefined {
  const stated = headers.get("content-length");
  return stated === null ? undefined : /^\d+$/.test(stated) ? Number(stated) : NaN;
}

/** Checks the length of a body that is already at hand. A stream is checked as it is sent. */
function checkLength(request: OutgoingRequest): void {
  const stated = statedLength(request.headers);
  if (stated === undefined) return;
  if (Number.isNaN(stated)) refuse(request, "content-length must be a whole number");
  if (kindOf(request.body) === "FormData")
    refuse(request, "multipart() must set content-length itself");
  const actual = byteLength(request.body) ?? stated;
  if (actual !== stated)
    refuse(request, `content-length is ${stated}, but the body has ${actual} bytes`);
}

function byteLength(body: OutgoingRequest["body"]): number | undefined {
  if (body === null) return 0;
  if (/^(String|URLSearchParams)$/.test(kindOf(body)))
    return Buffer.byteLength((body as URLSearchParams).toString());
  if (/^(Blob|File)$/.test(kindOf(body))) return (body as Blob).size;
  return (body as Partial<ArrayBuffer>).byteLength;
}
