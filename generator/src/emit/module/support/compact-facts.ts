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
  /** Whether each holds at the start. */
  readonly initial: readonly boolean[];
  /** For each method that the order governs, the position that it leads to from each position. */
  readonly order?: Readonly<Record<string, Readonly<Record<number, number>>>>;
}

interface State {
  /** How many of the builder's calls it has taken in. */
  seen: number;
  position: number;
  /** Whether each fact holds. */
  readonly holds: boolean[];
  counts?: Record<string, number>;
}

type Judged = ChainState & { $state?: State };

/** The state follows from the calls, so a copy of a builder works out its own. */
function stateOf(builder: Judged, block: FactBlock): State {
  const state = (builder.$state ??= { seen: 0, position: 0, holds: [...block.initial] });
  for (; state.seen < builder.$calls.length; state.seen++) {
    advance(state, block, builder.$calls[state.seen] as string);
  }
  return state;
}

function advance(state: State, { methods, order }: FactBlock, method: string): void {
  const { clears, sets, triggers, atMinimum, atMaximum } = methods[method] as FactRule;
  const { holds } = state;
  clears?.forEach((fact) => (holds[fact] = false));
  sets?.forEach((fact) => (holds[fact] = true));
  triggers?.forEach(([fact, ...causes]) => (holds[fact] ||= causes.every((cause) => holds[cause])));
  if (atMinimum ?? atMaximum) {
    const counts = (state.counts ??= {});
    const count = (counts[method] = (counts[method] ?? 0) + 1);
    if (atMinimum?.[0] === count) holds[atMinimum[1]] = false;
    if (atMaximum?.[0] === count) holds[atMaximum[1]] = true;
  }
  state.position = order?.[method]?.[state.position] ?? state.position;
}

/** Adds the functions that judge a call by the block's facts. */
export function judged(block: FactBlock): Block {
  function meanings(builder: ChainState, facts: readonly number[] = []): string[] {
    const { holds } = stateOf(builder, block);
    return facts.filter((fact) => holds[fact]).map((fact) => block.facts[fact] as string);
  }
  return {
    ...block,
    needs: (builder) => meanings(builder, block.needed),
    objection(builder, method, { needs, unless }: FactRule) {
      const moves = block.order?.[method];
      if (!(needs ?? unless ?? moves)) return undefined;
      return [
        ...meanings(builder, needs).map((need) => `still needs ${need}`),
        ...meanings(builder, unless),
        ...(moves && !(stateOf(builder, block).position in moves) ? ["is out of order"] : []),
      ].join(" and ");
    },
  };
}
