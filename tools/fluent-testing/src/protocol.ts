// What generated code offers to tools. The symbols are registered, so any copy of any API will do.

const INSPECT = Symbol.for("fluentgen.inspect");
const BLOCKS = Symbol.for("fluentgen.blocks");
const ON_BLOCK = Symbol.for("fluentgen.onBlock");

export interface Snapshot {
  readonly block: string;
  readonly methods: readonly string[];
  readonly allowed: readonly string[];
  readonly needs: readonly string[];
  readonly ends: readonly string[];
  readonly selectors: readonly string[];
  readonly status: "open" | "waiting" | "ended";
  /** Absent from modules that the first release generated. */
  readonly table?: BlockTable;
}

/** In modules that the first release generated, a method's entry has none of these. */
export interface MethodRule {
  readonly property?: boolean;
  readonly callback?: string;
  /** What forbids it, besides its count and the order. */
  readonly unless?: readonly unknown[];
  /** Its row of the order, if that is another method's. */
  readonly row?: string;
}

export interface BlockTable {
  readonly name: string;
  readonly methods: Readonly<Record<string, MethodRule | undefined>>;
  /** The blocks that a method opens; none if it gives a value; absent if it does neither. */
  readonly gives: Readonly<Record<string, readonly string[]>>;
  /** A row for each method that the block's order governs. */
  readonly order?: Readonly<Record<string, unknown>>;
  /** The ending that `await` makes. */
  readonly awaits?: string;
  readonly immutable?: boolean;
  readonly cloneable?: boolean;
  readonly async?: boolean;
}

export type BlockListener = (builder: object, opener: object | undefined) => void;

export function ruleOf({ table }: Snapshot, method: string): MethodRule {
  return table?.methods[method] ?? {};
}

export function isBuilder(value: unknown): value is object {
  return typeof value === "object" && value !== null && INSPECT in value;
}

export function inspect(builder: object): Snapshot {
  return (builder as { [INSPECT]: () => Snapshot })[INSPECT]();
}

/** The blocks of a start function, root first; undefined for any other value. */
export function blocksOf(start: unknown): readonly [BlockTable, ...BlockTable[]] | undefined {
  return (start as { [BLOCKS]?: [BlockTable, ...BlockTable[]] } | null | undefined)?.[BLOCKS];
}

/**
 * Hears of each new builder of the generated modules that load from now on. `called` is the hook
 * that the module itself called, which marks where our own frames end in a stack.
 */
export function onBlock(
  listener: (builder: object, opener: object | undefined, called: BlockListener) => void,
): void {
  const hooks = globalThis as { [ON_BLOCK]?: typeof listener };
  const earlier = hooks[ON_BLOCK];
  function hook(builder: object, opener: object | undefined, called: BlockListener = hook): void {
    earlier?.(builder, opener, called);
    listener(builder, opener, called);
  }
  hooks[ON_BLOCK] = hook;
}

/** Whether a value looks like what a selector gives: a plain object of functions. */
export function isChoices(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  const members = Object.values(Object.getOwnPropertyDescriptors(value));
  return members.length > 0 && members.every((member) => typeof member.value === "function");
}
