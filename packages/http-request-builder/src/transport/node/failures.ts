import type { Attempt } from "../../attempt.js";
import { refuse } from "../../errors.js";
import type { Platform } from "../transport.js";

interface Failure {
  readonly name?: string;
  readonly message?: string;
  readonly code?: string;
  readonly cause?: Failure;
}

/** Runs code whose failure is not the network's, and so is neither renamed nor retried. */
export function locally<Value>(attempt: Attempt, run: () => Value): Value {
  try {
    return run();
  } catch (error) {
    attempt.fault ??= { error };
    throw error;
  }
}

/**
 * `fetch` rejects alike for bad input and for a bad network. They are told apart only after a
 * failure, because making a `Request` to check would cost more than all else that a request does.
 */
export function blame(attempt: Attempt, url: string, init: RequestInit, error: unknown): never {
  if (init.signal?.aborted) throw error;
  const { name, message, cause } = Object(withoutQueries(error)) as Failure;
  const problem = name === "TypeError" && inputProblem(attempt, url, init, cause);
  if (problem) locally(attempt, () => refuse(attempt.request, problem));
  // Each runtime has its own words for a redirect that it refuses, and some quote the URL.
  const words = `${message ?? ""} ${cause?.message ?? ""}`.replace(/\w+:\/\/\S+/g, "");
  if (/redirect/i.test(words)) attempt.retryable = false;
  throw error;
}

function inputProblem({ draft }: Attempt, url: string, init: RequestInit, cause?: Failure) {
  if (/^UND_ERR_(INVALID_ARG|NOT_SUPPORTED)$/.test(cause?.code ?? "")) return cause?.message;
  if (cause?.message?.endsWith("dispatch is not a function")) return "dispatcher must be an agent";
  if (!draft.fetch && !/^https?:/.test(url)) return "fetch cannot load a URL of this kind";
  if (/^\w+:\/\/[^/]*@/.test(url)) return "credentials in a URL must go in basic()";
  try {
    new Request(url, { ...init, signal: null, body: init.body === null ? null : "" });
    return undefined;
  } catch (refusal) {
    return (refusal as Error).message;
  }
}

/** node-fetch, Bun and Deno all put the whole URL into their errors. */
export const withoutQueries: Platform["withoutQueries"] = (error) => {
  scrub(error, 5);
  return error;
};

function scrub(holder: unknown, depth: number): void {
  // Bun's errors may have no stack.
  const isError = holder instanceof Error || "stack" in Object(holder);
  if (!depth || !(isError || Array.isArray(holder))) return;
  for (const name of Object.getOwnPropertyNames(holder)) {
    const value: unknown = Reflect.get(holder as object, name);
    if (typeof value !== "string") scrub(value, depth - 1);
    else
      Reflect.set(holder as object, name, value.replace(/(?<=\/\/)[^\s/]*@|\?(?<=\/\S*)\S+/g, ""));
  }
}
