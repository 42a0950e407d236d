// Minimums, `after`, `requiredWith` and `order` in a compact API. They are kept as facts, such as
// "needs sender", which calls set and clear. A fact only ever forbids calls.

import type { Block, ChainState, Rule } from "./compact-table.js";

/** Facts are given by their indexes. */
export interface FactRule extends Rule {
  /** The needs and the other facts that forbid the call. */
  readonly needs?: readonly number[];
  readonly unless?: readonly number[];
  readonly clears?: readonly number[];
  readonly sets?: readonly number[];
  /** The first of each list is set if all the others hold. */
  readonly triggers?: readonly (readonly [number, ...number[]])[];
  /** The call with this number clears the fact, or sets it. */
  readonly atMinimum?: readonly [calls: number, fact: number];
  readonly atMaximum?: readonly [calls: number, fact: number];
}

export interface FactBlock extends Block {
  readonly methods: Readonly<Record<string, FactRule>>;
  /** What each fact means. */
  readonly facts: readonly string[];
  readonly needed: readonly number[];
  readonly initial: readonly number[];
  /** For each method that the order governs, the position that it leads to from each position. */
  readonly order?: Readonly<Record<string, Readonly<Record<number, number>>>>;
}

interface State {
  /** How many of the builder's calls it has taken in. */
  seen: number;
  position: number;
  readonly holding: Set<number>;
  readonly counts: Map<string, number>;
}

const states = new WeakMap<ChainState, State>();

/** The state follows from the calls, so a copy of a builder works out its own. */
function stateOf(builder: ChainState, block: FactBlock): State {
  let state = states.get(builder);
  if (!state) {
    state = { seen: 0, position: 0, holding: new Set(block.initial), counts: new Map() };
    states.set(builder, state);
  }
  for (; state.seen < builder.$calls.length; state.seen++) {
    advance(state, block, builder.$calls[state.seen] as string);
  }
  return state;
}

function advance(state: State, { methods, order }: FactBlock, method: string): void {
  const {
    clears = [],
    sets = [],
    triggers = [],
    atMinimum,
    atMaximum,
  } = methods[method] as FactRule;
  const { holding, counts } = state;
  const count = (counts.get(method) ?? 0) + 1;
  counts.set(method, count);
  for (const fact of clears) holding.delete(fact);
  for (const fact of sets) holding.add(fact);
  for (const [fact, ...causes] of triggers) {
    if (causes.every((cause) => holding.has(cause))) holding.add(fact);
  }
  if (atMinimum?.[0] === count) holding.delete(atMinimum[1]);
  if (atMaximum?.[0] === count) holding.add(atMaximum[1]);
  state.position = order?.[method]?.[state.position] ?? state.position;
}

/** Adds the functions that judge a call by the block's facts. */
export function judged(block: FactBlock): Block {
  function meanings(builder: ChainState, facts: readonly number[] = []): string[] {
    const { holding } = stateOf(builder, block);
    return facts.filter((fact) => holding.has(fact)).map((fact) => block.facts[fact] as string);
  }
  return {
    ...block,
    needs: (builder) => meanings(builder, block.needed),
    objection(builder, method) {
      const { needs, unless } = block.methods[method] ?? {};
      const moves = block.order?.[method];
      return [
        ...meanings(builder, needs).map((need) => `still needs ${need}`),
        ...meanings(builder, unless),
        ...(moves && !(stateOf(builder, block).position in moves) ? ["is out of order"] : []),
      ].join(" and ");
    },
  };
}
