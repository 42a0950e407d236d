// Turns a body into bytes as `fetch` would, for when `fetch` cannot be left to do it.

import { kindOf } from "../../kind.js";

type Part = Uint8Array | Blob;

const isBlob = (value: unknown): value is Blob => /^(Blob|File)$/.test(kindOf(value));

/** jsdom's blobs have no `stream()`, and no `fetch` can read them. */
export function holdsBareBlob(body: unknown): boolean {
  const values = kindOf(body) === "FormData" ? [...(body as FormData).values()] : [body];
  return values.some((value) => isBlob(value) && !("stream" in (value as object)));
}

/** The same request with a stream for its body, and the headers that describe it. */
export function encodeBody(init: RequestInit): RequestInit {
  const headers = new Headers(init.headers);
  const { parts, type } = split(init.body);
  const length = parts.reduce((sum, part) => sum + (isBlob(part) ? part.size : part.length), 0);
  if (type && !headers.has("content-type")) headers.set("content-type", type);
  if (!headers.has("content-length")) headers.set("content-length", String(length));
  return { ...init, headers, body: chunksOf(parts) as unknown as BodyInit };
}

function split(body: unknown): { parts: Part[]; type?: string } {
  if (isBlob(body)) return { parts: [body], type: body.type };
  if (ArrayBuffer.isView(body))
    return { parts: [Buffer.from(body.buffer, body.byteOffset, body.byteLength)] };
  if (kindOf(body) === "ArrayBuffer") return { parts: [Buffer.from(body as ArrayBuffer)] };
  if (kindOf(body) === "FormData") return splitForm(body as FormData);
  // `checkSendable` has set the type of text and of a form.
  return { parts: [Buffer.from(String(body))] };
}

/** The HTML standard's "multipart/form-data encoding algorithm". */
function splitForm(form: FormData): { parts: Part[]; type: string } {
  const boundary = `----form-${crypto.randomUUID()}`;
  const withCrlf = (text: string): string => text.replace(/\r\n?|\n/g, "\r\n");
  const quoted = (text: string): string => `"${text.replace(/[\r\n"]/g, encodeURIComponent)}"`;
  const parts: (string | Blob)[] = [];
  for (const [name, value] of form) {
    parts.push(`--${boundary}\r\nContent-Disposition: form-data; name=${quoted(withCrlf(name))}`);
    if (typeof value === "string") parts.push(`\r\n\r\n${withCrlf(value)}\r\n`);
    else {
      const type = value.type || "application/octet-stream";
      const file = quoted(value.name || "blob");
      parts.push(`; filename=${file}\r\nContent-Type: ${type}\r\n\r\n`, value, "\r\n");
    }
  }
  parts.push(`--${boundary}--\r\n`);
  return {
    parts: parts.map((part) => (typeof part === "string" ? Buffer.from(part) : part)),
    type: `multipart/form-data; boundary=${boundary}`,
  };
}

async function* chunksOf(parts: Part[]): AsyncGenerator<Uint8Array> {
  for (const part of parts) {
    if (!isBlob(part)) yield part;
    else if (holdsBareBlob(part)) yield await readBareBlob(part);
    else yield* part.stream();
  }
}

async function readBareBlob(blob: Blob): Promise<Uint8Array> {
  if ("arrayBuffer" in (blob as object)) return Buffer.from(await blob.arrayBuffer());
  if (!("FileReader" in globalThis)) {
    throw new TypeError("a blob of jsdom can be read only if its window's FileReader is global");
  }
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(Buffer.from(reader.result as ArrayBuffer));
    reader.onerror = () => reject(reader.error ?? new Error("unreadable blob"));
    reader.readAsArrayBuffer(blob);
  });
}
