// What a compact API knows of its blocks. Its methods are made from these tables.

export interface Rule {
  readonly once?: boolean;
  /** Of the methods that have this group, only one may be called. */
  readonly group?: string;
  readonly last?: boolean;
  /** The block that takes this one's place, or an empty list if the call gives a value. */
  readonly gives?: readonly string[];
  /** Its parameter lists, if its arguments are checked by type. */
  readonly takes?: string;
  /** Whether an argument does not have its type. */
  readonly misfits?: (args: unknown[]) => boolean;
}

export interface Block {
  readonly name: string;
  readonly methods: Readonly<Record<string, Rule>>;
  readonly cloneable?: boolean;
  /** Only a block with rules beyond `once` and `group` has these. */
  readonly objection?: (builder: ChainState, method: string, rule: Rule) => string | undefined;
  readonly needs?: (builder: ChainState) => string[];
  /** These two are added when the blocks are linked: what its builders inherit, and what tools read. */
  prototype?: object;
  gives?: Record<string, readonly string[]>;
}

export interface ChainState {
  readonly $table: Block;
  /** The methods that have been called, of those that a rule may ask about. */
  readonly $calls: readonly string[];
  readonly $ended: boolean;
}
