/** What can be text or an attribute's value. `null` and `undefined` add nothing. */
export type Value = string | number | boolean | bigint | null | undefined;

/** Attributes by name, written in the order of their keys. */
export type Attributes = Readonly<Record<string, Value>>;

export function isValue(given: unknown): given is Value {
  if (typeof given === "object") return given === null;
  return typeof given !== "function" && typeof given !== "symbol";
}

/** A date, an array or a promise has no keys to speak of, and would vanish without a word. */
export function isPlainObject(given: unknown): given is Readonly<Record<string, unknown>> {
  if (typeof given !== "object" || given === null) return false;
  if (given.constructor === Object) return true;
  // It may still be one without a prototype, or from another realm.
  const prototype: unknown = Object.getPrototypeOf(given);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Names the type and never the value, which may be a secret. */
export function wrongType(expectation: string, given: unknown): never {
  const type =
    typeof given === "object" && given !== null
      ? ((given as { constructor?: { name?: string } }).constructor?.name ?? "Object")
      : given === null
        ? "null"
        : typeof given;
  throw new TypeError(`${expectation}, but got ${type}`);
}
