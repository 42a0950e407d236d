// What is known of a block and of a builder's state. Methods test the state inline; the tables are
// read to explain a refusal, and by tools.

/** Bits 0 and 1 of the state: the block has ended, or waits for an inner block. */
export const ENDED = 1;
export const WAITING = 2;
export const CLOSED = 3;

/**
 * The number of a bit, and what it means. The fact holds while the bit is set or, if the number is
 * negative, while it is clear.
 */
export type Fact = readonly [bit: number, meaning: string];

export interface Rule {
  /** The bit that a method sets if it may be called only once. */
  readonly once?: number;
  /** The other facts that forbid it. A `last` method also waits for the block's needs. */
  readonly unless?: readonly Fact[];
  /** The needs that a `last` method meets by being called. */
  readonly meets?: readonly number[];
  /** Its row of the block's order, if that is another method's. */
  readonly row?: string;
  /** Its parameter lists, if its arguments are checked by type. */
  readonly takes?: string;
  readonly opens?: readonly string[];
  /** Its code is shared with blocks in which it opens another block. */
  readonly varies?: boolean;
  readonly callback?: "required" | "optional" | "either";
  readonly last?: boolean;
  readonly returns?: boolean;
  readonly select?: boolean;
  readonly property?: boolean;
}

/** For each method that an order governs, the position that it leads to from each position. */
export type Order<Method extends string> = Record<Method, Record<number, number>>;

export interface BlockFacts {
  readonly name: string;
  readonly needs?: readonly Fact[];
  readonly order?: Order<string>;
  /** The ending that is made for a callback. */
  readonly implied?: string;
  /** The same ending, if no state forbids it. */
  readonly freeEnding?: string;
  /** The helper may return promises. */
  readonly async?: boolean;
  /** In an immutable chain: the block answers queries and never ends. */
  readonly staysOpen?: boolean;
  /** The ending that `await` makes. */
  readonly awaits?: string;
}

export interface BlockTable extends BlockFacts {
  readonly methods: Readonly<Record<string, Rule>>;
  /** The blocks that a method opens; none if it gives a value. */
  readonly gives: Readonly<Record<string, readonly string[]>>;
}

export interface BlockState {
  /** The state, in words of 30 bits; larger blocks add `$1`, `$2` and so on. */
  $0: number;
  /** Where the chain stands in the block's order. */
  $position: number;
  $child: BlockState | undefined;
  readonly $table: BlockTable;
}
