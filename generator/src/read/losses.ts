import type { Path } from "../model/api.js";
import type { Problem } from "../model/problem.js";

const NAMES_TYPES = ["params", "overloads", "returns", "opens", "typeParams", "rebinds"];
const NAMES_METHODS = ["after", "requiredWith", "order"];

/** For a key that was lost, the keys elsewhere that may now seem to name something unknown. */
const DEPENDENTS = new Map([
  ["name", ["opens", "mixins"]],
  ["imports", NAMES_TYPES],
  ["types", [...NAMES_TYPES, "types"]],
  ["typeParams", NAMES_TYPES],
  ["blocks", ["opens", "mixins", ...NAMES_METHODS]],
  ["mixins", NAMES_METHODS],
  ["methods", NAMES_METHODS],
  ["group", NAMES_METHODS],
  ["last", [...NAMES_METHODS, "atLeast", "atMost", "exactly", "group", "awaitable"]],
  ["opens", ["callback"]],
]);

/** Keys that have no bearing on which chains are legal. */
const NOT_RULES = new Set([
  ...["$schema", "start", "package", "description", "deprecated", "imports", "types"],
  ...["typeParams", "params", "overloads", "select", "returns", "rebinds", "property"],
  ...["awaitable", "contract", "cloneable", "async", "compact"],
]);

/** Faults of a text's own syntax, which nothing that was lost elsewhere can cause. */
const SYNTAX_CODES = new Set(["invalid-order", "invalid-type"]);

/** What repairs had to leave out of a descriptor, and so which later problems to distrust. */
export class Losses {
  rulesAreWhole = true;
  #doubtsNames = false;
  readonly #doubtedKeys = new Set<string>();
  readonly #doubtedPlaces = new Set<string>();

  add(path: Path): void {
    const key = formatKey(path);
    if (!NOT_RULES.has(key)) this.rulesAreWhole = false;
    // An entry of `types` that lost its schema keeps its name.
    const keepsName = key === "types" && path.length > 1;
    if (!keepsName) for (const name of DEPENDENTS.get(key) ?? []) this.#doubtedKeys.add(name);
    const isItem = typeof path.at(-1) === "number";
    this.#doubtedPlaces.add(JSON.stringify(isItem ? path.slice(0, -1) : path));
  }

  /** The second value of the key was left out, and it may have declared anything. */
  addDuplicateKey(): void {
    this.rulesAreWhole = false;
    this.#doubtsNames = true;
  }

  addUnknownKey(path: Path, value: unknown): void {
    this.rulesAreWhole = false;
    // Outside a method, it may hold methods, blocks or types that were meant to be declared.
    const isInMethod = path.length === (path[0] === "blocks" ? 5 : 3) && path.at(-3) === "methods";
    if (!isInMethod && typeof value === "object") this.#doubtsNames = true;
  }

  mayExplain({ severity, code, path }: Problem): boolean {
    if (this.#doubtsNames && code.startsWith("unknown-")) return true;
    if (severity === "warning" && !this.rulesAreWhole) return true;
    return (
      (this.#doubtedKeys.has(formatKey(path)) && !SYNTAX_CODES.has(code)) ||
      path.some((_, index) => this.#doubtedPlaces.has(JSON.stringify(path.slice(0, index + 1))))
    );
  }
}

/** The innermost key of the format on a path, as against a name that the author chose. */
function formatKey(path: Path): string {
  let at = 0;
  if (path[at] === "blocks" && path.length > at + 2) at += 2;
  if (path[at] === "methods" && path.length > at + 2) at += 2;
  return String(path[at] ?? "methods");
}
