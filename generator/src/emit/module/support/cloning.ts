// `$clone()`: an independent copy of a builder, and of the blocks that it returns to.

import { Builder, requireOpen, watch } from "./base-builder.js";
import { fail } from "./refusals.js";
import type { BlockClass } from "./runtime.js";

interface Cloneable {
  $clone?(copyOf: (helper: Cloneable) => unknown): unknown;
}

function $clone(this: Builder): Builder {
  const helpers = new Map<Cloneable, unknown>();
  const copyOf = (helper: Cloneable): unknown => {
    if (!helper.$clone) fail(this, "unsupported", "$clone", "is missing from the helper");
    if (!helpers.has(helper)) helpers.set(helper, helper.$clone(copyOf));
    return helpers.get(helper);
  };

  const originals: Builder[] = [];
  let level: Builder | undefined = requireOpen(this, "$clone");
  // The copy of a callback's block has nothing to return to.
  for (; level instanceof Builder; level = level.$parent) originals.push(level);
  // Every helper is copied before a tool hears of a new builder, since any of them may throw.
  const copies = originals.reverse().map((original) => {
    const copy = new (original.constructor as BlockClass)(
      copyOf(original.$observed ?? original.$helper),
    );
    return Object.assign(copy, original, { $helper: copy.$helper, $parent: undefined });
  });
  let outer: Builder | undefined;
  for (const copy of copies) {
    if (outer) copy.$enter(outer, outer);
    else if (copy.$context) watch(copy, copy.$context);
    outer = copy;
  }
  return outer as Builder;
}

export function cloneable(blocks: readonly BlockClass[]): void {
  Object.assign(Builder.prototype, { $clone });
  for (const { prototype } of blocks) Object.assign(prototype.$table, { cloneable: true });
}
