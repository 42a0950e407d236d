// Makes a class of each block that classes.ts describes, and the functions that start a chain.

import {
  Builder,
  current,
  requireSynchronous,
  watch,
  type Callback,
  type Helper,
} from "./base-builder.js";
import type { BlockFacts, BlockTable, Rule } from "./block-table.js";
import { onBlock, type ChainOptions } from "./protocol.js";
import { fail, needs } from "./refusals.js";

export type { Builder } from "./base-builder.js";
export type { Order } from "./block-table.js";

/** Some methods, for one block or for several. */
export interface Part<Self = never> {
  readonly rules?: Readonly<Record<string, Rule>>;
  readonly methods?: Readonly<Record<string, (this: Self, ...args: unknown[]) => unknown>>;
}

export interface BlockSource<Self = never> extends BlockFacts, Part<Self> {
  /** Sets the state beyond `$0`. */
  readonly reset?: (this: Self) => void;
  /** More methods. Of two with one name, the later counts. */
  readonly mixins?: readonly Part<Self>[];
}

export interface BlockClass {
  new (helper: unknown): Builder;
  readonly prototype: Builder;
}

export type DefineBlock<Self> = (source: BlockSource<Self>) => BlockClass;

/** Adds what a key of the descriptor asks for. */
export type Feature = (blocks: readonly BlockClass[]) => void;

/**
 * Without `extends`, and without a call that a block does not need: V8 can do away with the
 * allocations of a whole chain, but only while it inlines all of it.
 */
function emptyClass(reset: ((this: never) => void) | undefined): unknown {
  if (!reset) {
    return function (this: Builder, helper: object | undefined) {
      this.$helper = helper ?? this.$noHelper();
      this.$0 = 0;
    };
  }
  return function (this: Builder, helper: object | undefined) {
    this.$helper = helper ?? this.$noHelper();
    this.$0 = 0;
    reset.call(this as never);
  };
}

export function block(source: BlockSource): BlockClass {
  const { name, reset, mixins = [] } = source;
  const Block = emptyClass(reset) as BlockClass;
  const methods: Record<string, Rule> = {};
  for (const part of [source, ...mixins]) {
    Object.assign(methods, part.rules);
    Object.assign(Block.prototype, part.methods);
  }
  Block.prototype.$table = {
    ...source,
    methods,
    get gives() {
      const giving = Object.entries(methods).filter(([, rule]) => rule.opens ?? rule.returns);
      return Object.fromEntries(giving.map(([method, rule]) => [method, rule.opens ?? []]));
    },
  };
  Block.prototype.$order = source.order;
  Block.prototype.$freeEnding = source.freeEnding;
  Object.setPrototypeOf(Block.prototype, Builder.prototype);
  return Object.defineProperty(Block, "name", { value: name });
}

/** Gives every builder a method of each name in the API, which refuses unless its block has its own. */
export function link(blocks: readonly BlockClass[], ...features: Feature[]): BlockTable[] {
  const fallbacks = Builder.prototype as unknown as Record<string, (this: Builder) => never>;
  const tables = blocks.map(({ prototype }) => prototype.$table);
  for (const { name, methods } of tables) {
    for (const method in methods) {
      fallbacks[method] ??= function () {
        fail(this, "illegal-call", method, `is not a method of this block, but of ${name}`);
      };
    }
  }
  for (const feature of features) feature(blocks);
  return tables;
}

export type Start = (helper: unknown, options?: ChainOptions) => Builder;

/** The function that starts a chain in a block. */
export function entry(Root: BlockClass, tables: readonly BlockTable[]): unknown {
  const startWatched: Start = (helper, options) => watch(new Root(helper), { ...options });
  const start: Start = onBlock
    ? startWatched
    : (helper, options) => (options ? startWatched(helper, options) : new Root(helper));
  return withVariants(start, Root, tables);
}

/** Adds `factory`, `run` and what tools read to a start function. */
export function withVariants(start: Start, Root: BlockClass, tables: readonly BlockTable[]): Start {
  return Object.assign(start, {
    [Symbol.for("fluentgen.blocks")]: [...new Set([Root.prototype.$table, ...tables])],
    factory:
      (makeHelper: Helper[string], options?: ChainOptions) =>
      (...args: unknown[]) =>
        start(makeHelper(...args), options),
    run(callback: Callback, helper: unknown, options?: ChainOptions): unknown {
      const root = start(helper, options);
      const result = callback(root);
      const open = current(root);
      return open ? refuseUnfinished(open, result) : result;
    },
  });
}

export function refuseUnfinished(builder: Builder, result: unknown): never {
  let outermost = builder;
  while (outermost.$parent) outermost = outermost.$parent;
  requireSynchronous(outermost, "run", result);
  const lacks = needs(outermost).map((need) => `, without ${need}`);
  fail(outermost, "unfinished", "run", `left the chain unfinished${lacks.join("")}`);
}
