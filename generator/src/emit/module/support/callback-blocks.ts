// Blocks that a callback fills.

import {
  ignoreFailure,
  isPromise,
  watch,
  type Builder,
  type Callback,
  type Helper,
} from "./base-builder.js";
import { ENDED, WAITING } from "./block-table.js";
import { fail, namesOf, objections, requireSupport } from "./refusals.js";
import type { BlockClass } from "./runtime.js";

interface Settling {
  $settle?(succeeded: boolean): unknown;
}

/**
 * Takes an optional callback off the end of the arguments. The first `required` are never the
 * callback, and among the first `kept` an `undefined` is an argument too.
 */
export function take(args: unknown[], required: number, kept = required): unknown {
  const count = args.length;
  if (count <= required) return undefined;
  const last = args[count - 1];
  return typeof last === "function" || (last === undefined && count > kept)
    ? args.pop()
    : undefined;
}

/**
 * What a callback's block has for a parent, and what its ending gives. It takes no calls, so the
 * opener stays out of reach until the callback has returned.
 */
export function boundary(child: Builder): Builder {
  const ended: Partial<Builder> = { $0: ENDED, $table: child.$table, $child: child };
  return ended as Builder;
}

/**
 * Opens and fills a block on the helper that `method` gave. An ending that needs no check and that
 * nothing watches goes straight to the helper, so without a callback such a block needs no builder.
 */
export function nest(
  helper: unknown,
  Block: BlockClass,
  callback: unknown,
  opener: Builder,
  method: string,
): void {
  if (!helper) requireSupport(opener, opener.$helper, method);
  const freeEnding = Block.prototype.$freeEnding;
  const isDirect = freeEnding && !opener.$context && (helper as Helper | null)?.[freeEnding];
  const ending = isDirect ? freeEnding : undefined;
  if (callback || !ending) {
    fill(opener, method, new Block(helper), callback, ending);
    return;
  }
  try {
    endHelper(helper, ending);
  } catch (error) {
    (helper as Settling).$settle?.(false);
    throw error;
  }
  (helper as Settling).$settle?.(true);
}

function endHelper(helper: unknown, ending: string): void {
  (helper as Helper<"end">)[ending as "end"]();
}

/**
 * Has the callback fill a new block, ends that block, and tells its helper how that went. `ending`
 * is the implied one, if it may go straight to the helper.
 */
export function fill(
  opener: Builder,
  method: string,
  child: Builder,
  callback: unknown,
  ending?: string,
): void {
  const helper = child.$helper as Settling;
  try {
    if (callback) {
      runInside(opener, method, child, callback as Callback, ending);
    } else {
      if (opener.$context) watch(child, opener.$context, opener);
      endFor(opener, method, child);
    }
  } catch (error) {
    for (let open: Builder | undefined = child.$parent ?? child; open; open = open.$child)
      open.$0 = ENDED;
    opener.$0 &= ~WAITING;
    helper.$settle?.(false);
    throw error;
  }
  helper.$settle?.(true);
}

function runInside(
  opener: Builder,
  method: string,
  child: Builder,
  callback: Callback,
  ending: string | undefined,
): void {
  const limit = boundary(child);
  opener.$child = limit;
  opener.$0 |= WAITING;
  const result = callback(child.$enter(limit, opener));
  const last = limit.$child as Builder;
  const state = last.$0;
  if (state & ENDED) {
    if (result !== limit && result !== undefined) requireValue(opener, method, last, result);
  } else if (result !== last && result !== undefined) {
    refuseResult(opener, method, result);
  } else if (ending && last === child && !(state & WAITING)) {
    endHelper(child.$helper, ending);
    child.$0 = state | ENDED;
  } else {
    endFor(opener, method, last);
  }
  opener.$0 &= ~WAITING;
}

/** Makes the ending that a callback left out. */
export function endFor(opener: Builder, method: string, builder: Builder): unknown {
  const { name, implied } = builder.$table;
  if (builder.$0 & WAITING) refuse(opener, method, `left a block open inside ${name}`);
  if (!implied) refuse(opener, method, `did not end ${name}`);
  try {
    const ending = (builder as unknown as Helper)[implied];
    // Reading a property has made the call already.
    return typeof ending === "function" ? ending.call(builder) : ending;
  } catch (error) {
    const found = objections(builder, implied).join(" and ");
    if (found) refuse(opener, method, `did not complete ${name}: ${implied}() ${found}`);
    throw error;
  }
}

/** A block that has ended may have done so with a value, which the callback then hands back. */
function requireValue(opener: Builder, method: string, ended: Builder, result: unknown): void {
  const hasValue = namesOf(ended, ({ last, returns }) => last && returns).length > 0;
  if (!hasValue) refuseResult(opener, method, result);
}

export function refuseResult(opener: Builder, method: string, result: unknown): never {
  if (!isPromise(result)) refuse(opener, method, "returned neither its builder nor its ending");
  ignoreFailure(result);
  refuse(opener, method, "returned a promise");
}

function refuse(opener: Builder, method: string, problem: string): never {
  opener.$0 &= ~WAITING;
  fail(opener, "bad-callback", method, `got a callback that ${problem}`);
}
