// `$clone()` for a compact API: an independent copy of a builder.

import { open, type Builder, type Helper } from "./compact-builder.js";
import { fail, requireLegal } from "./compact-refusals.js";

export const methods = {
  $clone(this: Builder): Builder {
    const copies = new Map<Helper, unknown>();
    const copyOf = (helper: Helper): unknown => {
      if (!helper["$clone"]) fail(this, "unsupported", "$clone", "is missing from the helper");
      if (!copies.has(helper)) copies.set(helper, helper["$clone"](copyOf));
      return copies.get(helper);
    };
    requireLegal(this, "$clone");
    return open(this.$table, copyOf(this.$helper), this.$options, [...this.$calls]);
  },
};
