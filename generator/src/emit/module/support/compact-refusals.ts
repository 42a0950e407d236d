// Says why a call of a compact API is refused.

import { ChainError, type ChainErrorCode } from "./chain-error.js";
import type { ChainState, Rule } from "./compact-table.js";

/** Why a method cannot be called now; nothing if it can. */
function objection(builder: ChainState, method: string, rule: Rule): string | undefined {
  const { once, group } = rule;
  const { $table, $calls } = builder;
  if (builder.$ended) return "was called after its block ended";
  if (once && $calls.includes(method)) return "may be called only once";
  if (group !== undefined && $calls.some((name) => $table.methods[name]?.group === group)) {
    return `is ruled out by an earlier call of the group "${group}"`;
  }
  return $table.objection?.(builder, method, rule);
}

export function namesOf(
  builder: ChainState,
  test: (rule: Rule, name: string) => unknown,
): string[] {
  const { methods } = builder.$table;
  return Object.keys(methods).filter((name) => test(methods[name] as Rule, name));
}

export function allowed(builder: ChainState): string[] {
  return namesOf(builder, (rule, name) => !objection(builder, name, rule));
}

/** `has` leaves out of the advice the methods that a helper lacks. */
export function fail(
  builder: ChainState,
  code: ChainErrorCode,
  method: string,
  problem: string,
  has: (name: string) => unknown = Boolean,
): never {
  const block = builder.$table.name;
  const calls = allowed(builder).filter(has);
  const advice = calls.length
    ? `${block} allows: ${calls.join(", ")}`
    : code === "unsupported"
      ? "Check what was given as the helper"
      : "Use what its last call gave";
  throw new ChainError(`${block}.${method}() ${problem}. ${advice}.`, {
    code,
    block,
    method,
    allowed: calls,
  });
}

export function requireLegal(builder: ChainState, method: string, rule: Rule = {}): void {
  const problem = objection(builder, method, rule);
  if (problem) fail(builder, "illegal-call", method, problem);
}

export function isPromise(value: unknown): boolean {
  return typeof (value as { then?: unknown } | null | undefined)?.then === "function";
}

export function requireSynchronous(builder: ChainState, method: string, result: unknown): void {
  if (!isPromise(result)) return;
  // What the callback still does may fail on an ended block, and its caller has an error already.
  (result as PromiseLike<unknown>).then(undefined, () => undefined);
  fail(builder, "bad-callback", method, "got a promise from its callback");
}
