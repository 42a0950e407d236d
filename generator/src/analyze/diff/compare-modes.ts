import type { Api } from "../../model/api.js";
import type { Change } from "./change.js";

/** The keys that decide how all builders of an API behave. */
export function compareModes(before: Api, after: Api): Change[] {
  const changes: Change[] = [];
  if (before.immutable !== after.immutable) {
    const message = after.immutable
      ? "The API is now immutable, so a chain starts from a function that makes the helper, and a call whose result is dropped does nothing."
      : "The API is no longer immutable, so a chain starts from a helper, and a builder cannot be reused.";
    changes.push({ level: "major", message });
  }
  if (before.async !== after.async) {
    const message = after.async
      ? "The API is now async, so a helper sees no call, and throws for none, before the ending."
      : "The API is no longer async, so nothing waits for a helper's promises.";
    changes.push({ level: "major", message });
  }
  if (before.cloneable && !after.cloneable) {
    changes.push({ level: "major", message: "Builders no longer have $clone()." });
  } else if (after.cloneable && !before.cloneable) {
    const message = "Builders now have $clone(). It works with helpers that implement $clone.";
    changes.push({ level: "minor", message });
  }
  if (before.compact !== after.compact) {
    const message = `The generated code is ${after.compact ? "now" : "no longer"} compact. The same chains are legal.`;
    changes.push({ level: "patch", message });
  }
  if (isAwaitable(after) && !isAwaitable(before)) {
    const message =
      "Builders can now be awaited, so one that passes through a promise, as when an async function returns it, ends its chain or throws.";
    changes.push({ level: "major", message });
  }
  return changes;
}

function isAwaitable({ blocks }: Api): boolean {
  return blocks.some(({ methods }) => methods.some(({ awaitable }) => awaitable));
}
