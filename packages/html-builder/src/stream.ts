import { HtmlError } from "./html-error.js";
import type { Output } from "./options.js";

/** In UTF-16 units. A chunk for each element would cost more than building the markup does. */
const CHUNK_LENGTH = 16_384;

export interface StreamOutput extends Output {
  /** Resolves when the reader wants more, and rejects if it has gone. */
  ready(): Promise<void>;
}

/**
 * Gives the UTF-8 bytes of a page or a fragment while `render` is still writing it to `output`.
 * If `render` fails, or ends before `done()`, the stream fails: no reader takes a part for the whole.
 *
 * `new Response(stream((output) => fragment({ output }).p("Hi").done()))` has the body `<p>Hi</p>`.
 */
export function stream(
  render: (output: StreamOutput) => void | PromiseLike<void>,
): ReadableStream<Uint8Array> {
  let output: Chunks;
  return new ReadableStream<Uint8Array>({
    start(controller) {
      output = new Chunks(controller);
      void output.run(render);
    },
    pull: () => output.wake(),
    cancel: (cause) => output.stop(new Error("The stream's reader has gone.", { cause })),
  });
}

class Chunks implements StreamOutput {
  readonly #controller: ReadableStreamDefaultController<Uint8Array>;
  readonly #encoder = new TextEncoder();
  #chunk = "";
  #timer: ReturnType<typeof setTimeout> | undefined;
  #waiting: (() => void)[] = [];
  #isDone = false;
  #stopped: { readonly error: unknown } | undefined;

  constructor(controller: ReadableStreamDefaultController<Uint8Array>) {
    this.#controller = controller;
  }

  async run(render: (output: StreamOutput) => unknown): Promise<void> {
    try {
      await render(this);
      if (!this.#isDone) throw new HtmlError("The function given to stream() ended before done().");
      this.#flush(true);
      this.#controller.close();
      this.stop(new HtmlError("The stream has ended."));
    } catch (error) {
      this.stop(error);
      this.#controller.error(error);
    }
  }

  write(markup: string): void {
    if (this.#stopped) throw this.#stopped.error;
    this.#isDone = false;
    this.#chunk += markup;
    if (this.#chunk.length >= CHUNK_LENGTH) this.#flush();
    // While `render` waits for data, the reader gets what there is, such as the head.
    else this.#timer ??= setTimeout(() => this.#flush());
  }

  finish(): void {
    this.#isDone = true;
  }

  async ready(): Promise<void> {
    const isFull = !this.#stopped && (this.#controller.desiredSize ?? 0) <= 0;
    if (isFull) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    if (this.#stopped) throw this.#stopped.error;
  }

  wake(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  stop(error: unknown): void {
    this.#stopped ??= { error };
    this.#chunk = "";
    clearTimeout(this.#timer);
    this.wake();
  }

  #flush(isLast = false): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    // The first half of a surrogate pair waits for the second.
    const end =
      this.#chunk.length - Number(!isLast && /[\ud800-\udbff]/.test(this.#chunk.slice(-1)));
    if (end) this.#controller.enqueue(this.#encoder.encode(this.#chunk.slice(0, end)));
    this.#chunk = this.#chunk.slice(end);
  }
}
