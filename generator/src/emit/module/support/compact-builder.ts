// What the builders of a compact API share.

import {
  allowed,
  fail,
  isPromise,
  namesOf,
  requireLegal,
  requireSynchronous,
} from "./compact-refusals.js";
import type { Block, ChainState } from "./compact-table.js";
import { onBlock, type ChainOptions } from "./protocol.js";

export type Helper = Partial<Record<string, (...args: unknown[]) => unknown>>;
export type Callback = (builder: Builder, ...args: unknown[]) => unknown;

export abstract class Builder implements ChainState {
  declare $table: Block;
  declare $helper: Helper;
  declare $options: ChainOptions | undefined;
  declare $calls: string[];
  declare $ended: boolean;
  /** The block that took this one's place. */
  declare $next: Builder | undefined;

  $if(condition: unknown, then: Callback, otherwise?: Callback): Builder {
    requireLegal(this, "$if");
    if (isPromise(condition)) fail(this, "bad-argument", "$if", "got a promise as its condition");
    return resume(this, "$if", (condition ? then : otherwise)?.(this, condition));
  }

  $each(items: Iterable<unknown>, body: Callback): Builder {
    requireLegal(this, "$each");
    let index = 0;
    for (const item of items) {
      const builder = current(this);
      resume(builder, "$each", body(builder, item, index++));
    }
    return current(this);
  }

  $call(piece: Callback): unknown {
    requireLegal(this, "$call");
    const result = piece(this);
    // A promise may be the value of an ending or of a query.
    if (!this.$ended && !namesOf(this, (rule) => rule.gives && !rule.last).length) {
      requireSynchronous(this, "$call", result);
    }
    return result;
  }

  $dynamic(): this {
    return this;
  }

  [Symbol.for("fluentgen.inspect")](): object {
    return {
      block: this.$table.name,
      table: this.$table,
      ends: namesOf(this, (rule) => rule.last),
      selectors: [],
      methods: namesOf(this, Boolean),
      allowed: allowed(this),
      needs: this.$table.needs?.(this) ?? [],
      status: this.$ended ? "ended" : "open",
    };
  }
}

/** A builder of this block. `calls` are those that count as made. */
export function open(
  block: Block,
  helper: unknown,
  options: ChainOptions | undefined,
  calls: string[],
  opener?: Builder,
): Builder {
  if (!helper)
    throw new TypeError(`${block.name} got no helper from its caller or its opening method.`);
  const builder = Object.create(block.prototype as object) as Builder;
  builder.$helper = helper;
  builder.$options = options;
  builder.$calls = calls;
  builder.$ended = false;
  builder.$next = undefined;
  onBlock?.(builder, opener);
  return builder;
}

/** The latest builder of the chain. */
export function current(builder: Builder): Builder {
  while (builder.$next) builder = builder.$next;
  return builder;
}

/** The builder to go on with: a callback may have ended the block and entered it afresh. */
function resume(builder: Builder, method: string, result: unknown): Builder {
  const next = current(builder);
  requireSynchronous(builder, method, result);
  if ((result ?? builder) !== next || next.$ended || next.$table !== builder.$table) {
    fail(
      builder,
      "bad-callback",
      method,
      "needs its callback to return to the same block and chain",
    );
  }
  return next;
}
