// Makes the methods of a compact API from its tables, and the functions that start a chain.

import { Builder, current, open, type Callback } from "./compact-builder.js";
import { fail, requireLegal, requireSynchronous } from "./compact-refusals.js";
import type { Block, Rule } from "./compact-table.js";
import type { ChainOptions } from "./protocol.js";

export type { Block } from "./compact-table.js";

type Method = (this: Builder, ...args: unknown[]) => unknown;
type Methods = Partial<Record<string, Method>>;

function refuseUnsupported(builder: Builder, method: string): never {
  const has = (name: string): unknown => builder.$helper[name];
  fail(builder, "unsupported", method, "is missing from the helper", has);
}

/** A method, which checks, calls the helper, and only then changes the state. */
function methodOf(block: Block, method: string, rule: Rule, blocks: Block[]): Method {
  const { last, gives, takes, misfits } = rule;
  const next = blocks.find(({ name }) => name === gives?.[0]);
  // Most methods have no rule, and no rule asks whether they were called.
  const isRuled = (rule.once ?? rule.group ?? block.objection) !== undefined;
  return function (...args) {
    const { $helper, $options } = this;
    if (this.$ended || isRuled) requireLegal(this, method, rule);
    const work = $helper[method] ?? refuseUnsupported(this, method);
    if (misfits?.(args)) {
      // Types and never values, which may be secrets.
      const got = args.map((arg) => (arg === null ? "null" : typeof arg)).join(", ");
      fail(this, "bad-argument", method, `takes ${takes as string}, but got (${got})`);
    }
    if ($options?.listeners) {
      for (const listener of $options.listeners) listener({ block: block.name, method, args });
    }
    const result = work.apply($helper, args);
    const given = next ? (this.$next = open(next, result, $options, [], this)) : result;
    if (last) this.$ended = true;
    else if (isRuled) this.$calls.push(method);
    return gives ? given : last ? undefined : this;
  };
}

/** Gives every builder a method of each name in the API, which refuses unless its block has its own. */
function link(blocks: Block[]): void {
  for (const block of blocks) {
    const own = Object.create(Builder.prototype) as Methods;
    block.prototype = Object.assign(own, { $table: block });
    block.gives = {};
    for (const [method, rule] of Object.entries(block.methods)) {
      if (rule.gives) block.gives[method] = rule.gives;
      own[method] = methodOf(block, method, rule, blocks);
      (Builder.prototype as unknown as Methods)[method] ??= function () {
        fail(this, "illegal-call", method, `is not a method of this block, but of ${block.name}`);
      };
    }
  }
}

/** The function that starts a chain in the first of the blocks. `methods` are those that a key adds. */
export function entry(blocks: Block[], methods?: object): unknown {
  link(blocks);
  Object.assign(Builder.prototype, methods);
  const start = (helper: unknown, options?: ChainOptions): Builder =>
    open(blocks[0] as Block, helper, options, []);
  return Object.assign(start, {
    [Symbol.for("fluentgen.blocks")]: blocks,
    factory:
      (makeHelper: (...args: unknown[]) => unknown, options?: ChainOptions) =>
      (...args: unknown[]) =>
        start(makeHelper(...args), options),
    run(callback: Callback, helper: unknown, options?: ChainOptions): unknown {
      const root = start(helper, options);
      const result = callback(root);
      const builder = current(root);
      if (!builder.$ended) {
        requireSynchronous(builder, "run", result);
        const lacks = builder.$table.needs?.(builder).map((need) => `, without ${need}`) ?? [];
        fail(builder, "unfinished", "run", `left the chain unfinished${lacks.join("")}`);
      }
      return result;
    },
  });
}
