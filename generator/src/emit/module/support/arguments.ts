// Says what a schema finds wrong with an argument.

import { fail } from "./refusals.js";
import type { Builder } from "./runtime.js";

/** What is wrong with the first item of an array that has something wrong. */
export function itemProblem(
  value: unknown,
  problemOf: (item: unknown) => string | undefined,
): string | undefined {
  if (!Array.isArray(value)) return "must be an array";
  for (const [index, item] of value.entries()) {
    const problem = problemOf(item);
    if (problem !== undefined) return `item ${index} ${problem}`;
  }
  return undefined;
}

export function requireValid(
  builder: Builder,
  method: string,
  param: string,
  problem: string | undefined,
): void {
  if (problem !== undefined)
    fail(builder, "bad-argument", method, `got a bad ${param}: ${problem}`);
}
