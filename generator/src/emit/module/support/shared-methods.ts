// For large sets of methods, and for blocks that take only some of a set or open other blocks with it.

import { Builder } from "./base-builder.js";
import type { Rule } from "./block-table.js";
import type { BlockClass, Part } from "./runtime.js";

/** The methods with these names, between spaces. `opens` replaces the block that they open. */
export function pick<Self>(from: Part<Self>, names: string, opens?: string): Part<Self> {
  const rules: Record<string, Rule> = {};
  const methods: Record<string, unknown> = {};
  for (const name of names.split(" ")) {
    const rule = from.rules?.[name] as Rule;
    rules[name] = opens && rule.varies ? { ...rule, opens: [opens] } : rule;
    methods[name] = from.methods?.[name];
  }
  return { rules, methods } as Part<Self>;
}

/** Gives the usual rule to each method that has none of its own. */
export function withUsualRule<Self>({ rules, methods = {} }: Part<Self>, usual: Rule): Part<Self> {
  const all = Object.fromEntries(Object.keys(methods).map((name) => [name, usual]));
  return { rules: { ...all, ...rules }, methods };
}

export function join<Self>(...parts: Part<Self>[]): Part<Self> {
  const joined = { rules: {}, methods: {} };
  for (const { rules, methods } of parts) {
    Object.assign(joined.rules, rules);
    Object.assign(joined.methods, methods);
  }
  return joined;
}

/**
 * Gives builders `$opens`, which has the class that each shared method opens in their block. It is
 * filled in on first use, since a program enters few of the hundreds of blocks that an API may have.
 */
export function linkOpened(blocks: readonly BlockClass[]): void {
  const classes = new Map(blocks.map((Block) => [Block.prototype.$table.name, Block]));
  Object.defineProperty(Builder.prototype, "$opens", {
    get(this: Builder) {
      const value = Object.fromEntries(
        Object.entries(this.$table.methods).map(([name, { opens }]) => [
          name,
          classes.get(opens?.[0] as string),
        ]),
      );
      Object.defineProperty(Object.getPrototypeOf(this), "$opens", { value });
      return value;
    },
  });
}
