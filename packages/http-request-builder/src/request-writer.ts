import { checkData, toJson } from "./body.js";
import { build } from "./build.js";
import { copyDraft, type Draft } from "./draft.js";
import { refuse, type Target } from "./errors.js";
import { fill, pairsOf, readFields } from "./fields.js";
import type { BodyRequestHelper } from "./helper-types.js";
import type * as Options from "./options.js";
import { readJson } from "./read-json.js";
import { send } from "./send.js";
import type { StandardSchema, Validated } from "./standard-schema.js";
import { fillParam } from "./url.js";

/** What a method or a header's name may be: RFC 9110, section 5.6.2. */
export const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

const isStatusList = (value: unknown): boolean =>
  Array.isArray(value) && value.every(Number.isInteger);

/** Checks each call of a chain and writes it into a draft. `undefined` changes nothing. */
export class RequestWriter implements BodyRequestHelper {
  readonly #draft: Draft;

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  $clone(): RequestWriter {
    return new RequestWriter(copyDraft(this.#draft));
  }

  param(name: string, value: string | number | bigint): void {
    this.#draft.url = fillParam(this.#draft, this.#draft.url, name, value);
  }

  pathParams(values: unknown): void {
    let { url } = this.#draft;
    for (const pair of pairsOf(this.#draft, values)) url = fillParam(this.#draft, url, ...pair);
    this.#draft.url = url;
  }

  query(...args: unknown[]): void {
    const fields = readFields(this.#draft, args.length > 1 ? [args] : args[0]);
    this.#draft.query = this.#draft.query.concat(fields);
  }

  header(name: string, value: Options.HeaderValue): void {
    if (value !== undefined)
      this.#draft.headers.set(name.toLowerCase(), this.#headerText(name, value));
  }

  headers(fields: unknown): void {
    // All are checked first, so that a refused call sets none.
    const checked = pairsOf(this.#draft, fields).map(
      ([name, value]) => [name, this.#headerText(name, value)] as const,
    );
    for (const [name, text] of checked) this.#draft.headers.set(name.toLowerCase(), text);
  }

  accept(mediaType: string | undefined): void {
    this.header("accept", mediaType);
  }

  bearer(token: string | null | undefined): void {
    this.header("authorization", typeof token === "string" ? `Bearer ${token}` : token);
  }

  basic(user: string | undefined, password: string | undefined): void {
    if (user === undefined && password === undefined) return;
    // RFC 7617, section 2.
    if (
      user === undefined ||
      password === undefined ||
      user.includes(":") ||
      /[^ -~\x80-\uffff]/.test(user + password)
    ) {
      refuse(
        this.#draft,
        'basic() needs both parts, without control characters; the user must not hold ":"',
      );
    }
    const bytes = new TextEncoder().encode(`${user}:${password}`);
    this.header("authorization", `Basic ${btoa(String.fromCharCode(...bytes))}`);
  }

  timeout(ms: number | null | undefined): void {
    if (ms === undefined) return;
    if (ms !== null) this.#checkRange("timeout", ms, 1);
    this.#draft.timeout = ms;
  }

  signal(signal: AbortSignal | undefined): void {
    this.#expect(!signal || "aborted" in Object(signal), "signal", "an AbortSignal");
    this.#draft.signal = signal;
  }

  retry(count: number | undefined, options?: Options.RetryOptions): void {
    const retry = {
      ...this.#merge(this.#draft.retry, options),
      count: count ?? this.#draft.retry?.count ?? 0,
    };
    this.#checkRange("retry", retry.count, 0);
    this.#checkRange("delay", retry.delay ?? 0, 0);
    this.#checkRange("maxDelay", retry.maxDelay ?? 0, 0);
    this.#expect(isStatusList(retry.statuses ?? []), "statuses", "an array of numbers");
    this.#expect(typeof (retry.idempotent ?? true) === "boolean", "idempotent", "a boolean");
    this.#checkFunction("when", retry.when);
    this.#draft.retry = retry;
  }

  allowStatus(statuses: Options.AllowedStatuses | undefined): void {
    this.#expect(
      statuses === "any" || isStatusList(statuses ?? []),
      "allowStatus",
      'an array of numbers, or "any"',
    );
    this.#draft.allowStatus = statuses ?? this.#draft.allowStatus;
  }

  before(hook: Options.BeforeHook | null | undefined): void {
    this.#draft.before = this.#addHook("before", this.#draft.before, hook);
  }

  after(hook: Options.AfterHook | null | undefined): void {
    this.#draft.after = this.#addHook("after", this.#draft.after, hook);
  }

  onError(hook: Options.ErrorHook | null | undefined): void {
    this.#draft.onError = this.#addHook("onError", this.#draft.onError, hook);
  }

  fetch(fetch: Options.Fetch | null | undefined): void {
    this.#checkFunction("fetch", fetch);
    if (fetch !== undefined) this.#draft.fetch = fetch;
  }

  fetchOptions(options: Options.FetchOptions | undefined): void {
    this.#draft.fetchOptions = this.#merge(this.#draft.fetchOptions, options);
  }

  json(value: unknown): void {
    this.#draft.body = toJson(this.#draft, value);
    this.#draft.bodyType = "application/json";
  }

  text(text: string): void {
    this.#draft.body = text;
  }

  form(fields: unknown): void {
    const read = readFields(this.#draft, fields ?? null);
    this.#draft.body = () => fill(new URLSearchParams(), read);
  }

  multipart(fields: unknown): void {
    const read = readFields(this.#draft, fields ?? null, true);
    this.#draft.body = () => fill(new FormData(), read);
  }

  body(data: Options.BodyData | (() => Options.BodyData)): void {
    const draft = this.#draft;
    draft.body =
      typeof data === "function" ? () => checkData(draft, data()) : checkData(draft, data);
  }

  contentType(mediaType: string | undefined): void {
    this.header("content-type", mediaType);
  }

  contentLength(bytes: number | undefined): void {
    this.#expect(/^\d+$/.test(String(bytes ?? 0)), "contentLength", "a whole number");
    this.header("content-length", bytes);
  }

  build(): Request {
    return build(this.#draft);
  }

  send(): Promise<Response> {
    return send(this.#draft);
  }

  sendText(): Promise<string> {
    return send(this.#draft, "text");
  }

  sendBytes(): Promise<Options.Bytes> {
    return send(this.#draft, "arrayBuffer", (buffer: ArrayBuffer) => new Uint8Array(buffer));
  }

  sendBlob(): Promise<Blob> {
    return send(this.#draft, "blob");
  }

  sendJson<Schema extends StandardSchema | undefined = undefined>(
    schema?: Schema,
  ): Promise<Validated<Schema>> {
    this.#draft.schema = schema;
    this.#draft.accept = "application/json";
    const read = (text: string, request: Target) => readJson(request, text, schema);
    return send(this.#draft, "text", read) as Promise<Validated<Schema>>;
  }

  #headerText(name: string, value: unknown): string | null {
    if (!TOKEN.test(name)) refuse(this.#draft, "invalid header name");
    const text = String(value);
    // `Headers` would trim a line break at either end, and quote the value in its error.
    if (Object(value) === value || /[^\t -~\x80-\xff]/.test(text)) {
      refuse(this.#draft, `header "${name}" must be one line of Latin-1 text`);
    }
    return value === null ? null : text;
  }

  #merge<Merged extends object>(
    earlier: Merged | undefined,
    options: Partial<Merged> | undefined,
  ): Merged {
    return { ...earlier, ...Object.fromEntries(pairsOf(this.#draft, options ?? {})) } as Merged;
  }

  #addHook<Hook>(
    name: string,
    hooks: readonly Hook[],
    hook: Hook | null | undefined,
  ): readonly Hook[] {
    this.#checkFunction(name, hook);
    return hook === null ? [] : hook ? [...hooks, hook] : hooks;
  }

  #checkFunction(name: string, value: unknown): void {
    this.#expect(
      value === undefined || value === null || typeof value === "function",
      name,
      "a function",
    );
  }

  /** Timers fire at once when given more than 31 bits. Text, as from the environment, will do. */
  #checkRange(name: string, value: unknown, min: number): void {
    this.#expect(
      /^(number|string)$/.test(typeof value) && Number(value) >= min && Number(value) < 2 ** 31,
      name,
      `from ${min} to 2^31 - 1`,
    );
  }

  #expect(holds: boolean, name: string, expected: string): void {
    if (!holds) refuse(this.#draft, `${name} must be ${expected}`);
  }
}
