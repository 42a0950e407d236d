import type { Schema } from "./schema.js";

export type { Schema };

/**
 * A descriptor with every name resolved. `resolve` builds it; `analyze` and `emit` read only this.
 */
export interface Api {
  /** The descriptor's file name without its folder, for the header of generated files. */
  readonly source: string;
  /** The entry function's name. */
  readonly start: string;
  readonly package: string | undefined;
  /** Every call gives a new builder, and the helper sees the calls only when a value is needed. */
  readonly immutable: boolean;
  /** Builders have `$clone()`. Never with `immutable` or `async`. */
  readonly cloneable: boolean;
  /** The helper may return promises, and sees the calls only when a value is needed. */
  readonly async: boolean;
  /** Calls are made from tables, which is smaller and slower. No block then stands inside another. */
  readonly compact: boolean;
  readonly imports: readonly Import[];
  /** The entries of `types`, then the inline schemas of parameters. */
  readonly schemas: readonly Schema[];
  /** The root first, then every block that has a `start` or that `opens` reaches. Mixins are already copied in. */
  readonly blocks: readonly [Block, ...Block[]];
}

/** Keys and indexes that lead from the top of the descriptor to a value. */
export type Path = readonly (string | number)[];

export interface Import {
  readonly module: string;
  readonly names: readonly string[];
}

/** A TypeScript type that has been parsed, so its text is safe to print as code. */
export interface TypeText {
  /** Without comments. */
  readonly text: string;
  /** The free names in it: imports, schema types, type parameters and globals. */
  readonly references: readonly string[];
}

export interface TypeParam {
  readonly name: string;
  readonly isConst: boolean;
  readonly constraint: TypeText | undefined;
  readonly default: TypeText | undefined;
}

export interface Block {
  readonly name: string;
  /** The function that starts a chain in this block. The root's is `Api.start`. */
  readonly start: string | undefined;
  readonly description: string | undefined;
  readonly typeParams: readonly TypeParam[];
  readonly methods: readonly Method[];
  readonly order: Order | undefined;
  /** The names of the methods that the types do not offer, in terms of the block's type parameters. */
  readonly without: TypeText | undefined;
  /** In an immutable API: it has a query, no parent and no ending but tail calls, so it need not end. */
  readonly staysOpen: boolean;
  readonly path: Path;
}

export interface Method {
  readonly name: string;
  readonly description: string | undefined;
  /** The reason, or "" when none was given. */
  readonly deprecated: string | undefined;
  readonly typeParams: readonly TypeParam[];
  /** One parameter list per overload. A selector has one, and it is empty. */
  readonly signatures: readonly [readonly Param[], ...(readonly Param[])[]];
  readonly select: readonly string[] | undefined;
  readonly min: number;
  /** At least 1; `Infinity` when there is no limit. */
  readonly max: number;
  readonly group: string | undefined;
  /** Every one must have been called before this method. */
  readonly after: readonly Target[];
  /** If any one is called, this method must be called too. */
  readonly requiredWith: readonly Target[];
  readonly last: boolean;
  readonly returns: TypeText | undefined;
  readonly opens: readonly BlockRef[];
  /** The types that type parameters of the block have after this call. */
  readonly rebinds: ReadonlyMap<string, TypeText>;
  /**
   * Whether a function follows the arguments, to fill the one block in `opens`. With "either", the
   * function or a whole value stands for the last parameter, and without both the block is entered.
   */
  readonly callback: "required" | "optional" | "either" | undefined;
  /** It is read, without parentheses. */
  readonly property: boolean;
  /** Awaiting the builder calls it. */
  readonly awaitable: boolean;
  /** A helper may leave it out. */
  readonly optionalInContract: boolean;
  /** The block that it is written in, which for a mixed-in method is the mixin. */
  readonly owner: string;
  /** Where it is written, which for a mixed-in method is in the mixin. */
  readonly path: Path;
}

export interface Param {
  readonly name: string;
  readonly kind: "required" | "optional" | "rest";
  /** For a rest parameter, the array's type. */
  readonly type: TypeText;
  /** Undefined when the type cannot be checked at run time. For a rest parameter, of the array. */
  readonly check: Check | undefined;
}

export type Check =
  | { readonly kind: "typeof"; readonly type: "string" | "number" | "boolean" | "bigint" }
  | { readonly kind: "literal"; readonly value: string | number | boolean | null | undefined }
  | { readonly kind: "schema"; readonly id: string }
  | { readonly kind: "array"; readonly item: Check }
  | { readonly kind: "union"; readonly members: readonly Check[] };

/** A method or a group that a rule names. It counts as called once any of `methods` is. */
export interface Target {
  readonly name: string;
  readonly methods: readonly string[];
}

export interface BlockRef {
  readonly block: string;
  readonly typeArgs: readonly TypeText[];
}

/** `order` as a minimal automaton. State 0 is the start, and every state can reach an accepting one. */
export interface Order {
  readonly text: string;
  /** The methods that it names. */
  readonly methods: readonly string[];
  readonly states: readonly OrderState[];
}

export interface OrderState {
  readonly accepting: boolean;
  readonly next: ReadonlyMap<string, number>;
}

/** The block of this name, in which a chain starts. Default: the root. */
export function startBlock({ blocks }: Api, name: string | undefined): Block {
  return blocks.find((block) => block.name === name) ?? blocks[0];
}

/** A query gives a value and changes no state. */
export function isQuery(method: Method): boolean {
  return method.returns !== undefined && !method.last;
}

/** A block with no `last` method ends with the call that leaves only queries, or nothing. */
export function endsByItself(block: Block): boolean {
  return !block.staysOpen && !block.methods.some((method) => method.last);
}

/** Whether a call without arguments is a whole call. */
export function takesNothing({ signatures, select, callback }: Method): boolean {
  if (select !== undefined || callback === "required") return false;
  return signatures.some((params) => params.every(({ kind }) => kind !== "required"));
}

/** The call that ends a block when its callback does not. Of several, none is guessed. */
export function impliedEnding(block: Block): Method | undefined {
  const endings = block.methods.filter(
    (method) => method.last && !method.returns && method.opens.length === 0 && takesNothing(method),
  );
  return endings.length === 1 ? endings[0] : undefined;
}

/** The other members of a method's group. */
export function rivalsOf(block: Block, method: Method): Method[] {
  if (method.group === undefined) return [];
  return block.methods.filter((other) => other !== method && other.group === method.group);
}
