// A browser's `fetch` tells nothing of an upload, and streams one only over HTTP/2 in Chromium.
// XMLHttpRequest tells everywhere, but has few of the options of `fetch`, and gives the reply whole.

import { isStream } from "../kind.js";
import { makeResponse } from "../response.js";
import type { ByteReport, Platform } from "./transport.js";

export const watchUpload: Platform["watchUpload"] =
  (attempt, fetch, report) => async (url, init) => {
    const { body } = init;
    if (body === null) return fetch(url, init);
    if (isStream(body))
      return fetch(url, { ...init, body: counted(body as ReadableStream<Uint8Array>, report) });
    if (!attempt.draft.fetch && !attempt.streamed && suitsXhr(init))
      return sendOverXhr(url, init, report);

    const { size } = await new Response(body).blob();
    report(0, size);
    const response = await fetch(url, init);
    report(size, size);
    return response;
  };

function counted(body: ReadableStream<Uint8Array>, report: ByteReport): ReadableStream {
  let sent = 0;
  return body.pipeThrough(
    new TransformStream<Uint8Array>({
      transform(chunk, controller) {
        controller.enqueue(chunk);
        report((sent += chunk.length), undefined);
      },
      flush: () => report(sent, sent),
    }),
  );
}

/** It follows every redirect, so it cannot keep a client's headers to their origin either. */
function suitsXhr(init: RequestInit): boolean {
  const supported =
    /^((method|headers|body|signal|duplex)=|redirect=follow|credentials=(include|same-origin))/;
  return (
    "XMLHttpRequest" in globalThis &&
    Object.entries(init).every(([name, value]) =>
      supported.test(`${name}=${typeof value === "string" ? value : ""}`),
    )
  );
}

async function sendOverXhr(url: string, init: RequestInit, report: ByteReport): Promise<Response> {
  const xhr = new XMLHttpRequest();
  const abort = (): void => xhr.abort();
  init.signal?.throwIfAborted();
  init.signal?.addEventListener("abort", abort);
  try {
    await new Promise((resolve, reject) => {
      xhr.open(init.method as string, url);
      xhr.responseType = "blob";
      xhr.withCredentials = init.credentials === "include";
      for (const [name, value] of new Headers(init.headers)) xhr.setRequestHeader(name, value);
      xhr.upload.onloadstart = xhr.upload.onprogress = ({ loaded, total }) => {
        try {
          report(loaded, total);
        } catch {
          // `report` has recorded the error as the request's own.
          setTimeout(abort);
        }
      };
      xhr.onload = resolve;
      xhr.onerror = xhr.onabort = () => reject(new TypeError("the upload failed"));
      xhr.send(init.body as XMLHttpRequestBodyInit);
    });
  } finally {
    init.signal?.removeEventListener("abort", abort);
  }
  const headers = new Headers();
  for (const [, name, value] of xhr.getAllResponseHeaders().matchAll(/^(.+?): ?(.*)$/gm)) {
    headers.append(name as string, value as string);
  }
  const { status, statusText, responseURL } = xhr;
  const redirected = responseURL !== url.replace(/#.*/, "");
  return makeResponse(xhr.response as Blob, {
    status,
    statusText,
    headers,
    url: responseURL,
    redirected,
  });
}
