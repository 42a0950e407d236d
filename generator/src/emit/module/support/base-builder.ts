// What the builders of every block share.

import { CLOSED, ENDED, WAITING, type BlockState, type BlockTable } from "./block-table.js";
import { onBlock, type ChainOptions } from "./protocol.js";
import { allowed, fail, namesOf, needs, objections, requireSupport } from "./refusals.js";

export type Helper<Method extends string = string> = Record<
  Method,
  (...args: unknown[]) => unknown
>;
export type Callback = (builder: Builder, ...args: unknown[]) => unknown;

export abstract class Builder<Method extends string = never> implements BlockState {
  declare $0: number;
  declare $position: number;
  declare $table: BlockTable;
  /** Two facts of the table that calls read. They are found sooner here. */
  declare $order: BlockTable["order"];
  declare $freeEnding: string | undefined;
  declare $helper: Helper<Method>;
  /** The helper itself, where listeners stand between it and `$helper`. */
  declare $observed: object | undefined;
  /** Shared by the builders of a chain that something watches. A plain chain has none. */
  declare $context: ChainOptions | undefined;
  declare $parent: Builder | undefined;
  declare $child: Builder | undefined;
  /** The block that took this one's place as the outermost. */
  declare $successor: Builder | undefined;

  /** Makes this the open block, to return to `parent` when it ends. */
  $enter(parent: Builder | undefined, opener: Builder): this {
    if (parent) {
      this.$parent = parent;
      parent.$child = this;
      parent.$0 |= WAITING;
    } else {
      opener.$successor = this;
    }
    if (opener.$context) watch(this, opener.$context, opener);
    return this;
  }

  $end(): Builder | undefined {
    const parent = this.$parent;
    this.$0 |= ENDED;
    if (parent) parent.$0 &= ~WAITING;
    return parent;
  }

  $noHelper(): never {
    throw new TypeError(`${this.$table.name} got no helper from its caller or its opening method.`);
  }

  /** Throws for a call that the state forbids or the helper lacks, or else for its arguments. */
  $refuse(method: string, ...args: unknown[]): never {
    const found = objections(this, method).join(" and ");
    if (found) fail(this, "illegal-call", method, found);
    requireSupport(this, this.$helper, method);
    refuseArguments(this, method, args);
  }

  $if(condition: unknown, then: Callback, otherwise?: Callback): Builder {
    const branch = condition ? then : otherwise;
    requireOpen(this, "$if");
    if (isPromise(condition)) fail(this, "bad-argument", "$if", "got a promise as its condition");
    return branch ? this.$resume("$if", branch(this, condition)) : this;
  }

  $each(items: Iterable<unknown>, body: Callback): Builder {
    let builder = requireOpen(this, "$each");
    let index = 0;
    for (const item of items) builder = builder.$resume("$each", body(builder, item, index++));
    return builder;
  }

  $call(piece: Callback): unknown {
    const { $child } = requireOpen(this, "$call");
    const result = piece(this);
    // A promise may be the value of an ending, here or in an inner block, or of a query.
    const isStill = isPromise(result) && !(this.$0 & ENDED) && this.$child === $child;
    if (isStill && !namesOf(this, ({ returns, last }) => returns && !last).length) {
      requireSynchronous(this, "$call", result);
    }
    return result;
  }

  $dynamic(): this {
    return this;
  }

  /** The builder to go on with: a callback may have ended the block and entered it afresh. */
  $resume(method: string, result: unknown): Builder {
    const next = (result ?? this) as Builder;
    if (next === this && !(this.$0 & CLOSED)) return next;
    requireSynchronous(this, method, result);
    if (next === current(this) && isSameLevel(this, next)) return next;
    refuseOtherBuilder(this, method);
  }

  [Symbol.for("fluentgen.inspect")](): object {
    return {
      block: this.$table.name,
      table: this.$table,
      ends: namesOf(this, (rule) => rule.last),
      selectors: namesOf(this, (rule) => rule.select),
      methods: namesOf(this, Boolean),
      allowed: allowed(this),
      needs: needs(this),
      status: this.$0 & ENDED ? "ended" : this.$0 & WAITING ? "waiting" : "open",
    };
  }
}

/** Listeners sit between a builder and its helper, so that calls pay nothing without them. */
export function watch(builder: Builder, context: ChainOptions, opener?: Builder): Builder {
  const { listeners } = (builder.$context = context);
  onBlock?.(builder, opener);
  if (!listeners) return builder;
  const block = builder.$table.name;
  const helper = (builder.$observed = builder.$helper as Helper);
  const observer: Helper = (builder.$helper = {});
  for (const method of namesOf(builder, (_, name) => helper[name])) {
    observer[method] = (...args) => {
      for (const listener of listeners) listener({ block, method, args });
      return (helper[method] as Helper[string])(...args);
    };
  }
  return builder;
}

/** The builder that takes the chain's next call; none once it is finished. */
export function current(from: Builder): Builder | undefined {
  let builder: Builder | undefined = from;
  while (builder && builder.$0 & CLOSED) {
    builder = builder.$0 & WAITING ? builder.$child : (builder.$parent ?? builder.$successor);
  }
  return builder;
}

/** Whether two builders are of the same block, inside the same blocks. */
export function isSameLevel(one: Builder | undefined, other: Builder | undefined): boolean {
  while (one !== other && one?.$table === other?.$table) {
    one = one?.$parent;
    other = other?.$parent;
  }
  return one === other;
}

export function requireOpen(builder: Builder, method: string): Builder {
  if (builder.$0 & CLOSED) builder.$refuse(method);
  return builder;
}

/** What awaiting.ts makes thenable is no promise. */
export function isPromise(value: unknown): boolean {
  const then = (value as { then?: unknown } | null | undefined)?.then;
  return typeof then === "function" && !("$chain" in then);
}

export function requireSynchronous(builder: Builder, method: string, result: unknown): void {
  if (!isPromise(result)) return;
  ignoreFailure(result);
  fail(builder, "bad-callback", method, "got a promise from its callback");
}

/** What a refused callback still does will fail on the closed block, and its caller has an error already. */
export function ignoreFailure(promise: unknown): void {
  (promise as PromiseLike<unknown>).then(undefined, () => undefined);
}

export function refuseOtherBuilder(builder: Builder, method: string): never {
  fail(builder, "bad-callback", method, "needs its callback to return to the same block and chain");
}

export function refuseArguments(builder: Builder, method: string, args: unknown[]): never {
  // Types and never values, which may be secrets.
  const got = args.map((arg) => (arg === null ? "null" : typeof arg)).join(", ");
  const takes = builder.$table.methods[method]?.takes as string;
  fail(builder, "bad-argument", method, `takes ${takes}, but got (${got})`);
}
