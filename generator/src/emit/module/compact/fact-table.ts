import { braced } from "../../printer.js";
import { listed, literal } from "../classes/layout.js";
import type { BlockPlan, Fact, Step } from "../plan/block-plan.js";

/** Whether a block has rules beyond once-only calls and groups of them, which need no facts. */
export function needsFacts({ block }: BlockPlan): boolean {
  return (
    block.order !== undefined ||
    block.methods.some(
      ({ min, max, group, last, after, requiredWith }) =>
        min > 0 ||
        after.length + requiredWith.length > 0 ||
        !(max === 1 || (max === Infinity && (last || group === undefined))),
    )
  );
}

/** A block's plan as data for support/compact-facts.ts, which knows a fact by its index. */
export class FactTable {
  readonly #plan: BlockPlan;
  readonly #indexes: Map<Fact, number>;

  constructor(plan: BlockPlan) {
    this.#plan = plan;
    // That a once-only method was called is read from the calls themselves.
    const once = new Set(plan.steps.flatMap(({ method }) => (method.max === 1 ? method.name : [])));
    const facts = plan.facts.filter(({ slot, label }) => slot !== "used" || !once.has(label));
    this.#indexes = new Map(facts.map((fact, index) => [fact, index]));
  }

  /** What the block's table has besides its name and methods. */
  members(): string[] {
    const { block, steps } = this.#plan;
    const facts = [...this.#indexes.keys()];
    const rows = steps.flatMap(({ method, moves }) => {
      if (!moves) return [];
      const pairs = [...moves].map(([from, to]) => `${from}: ${to}`);
      return pairs.length === 0
        ? `${method.name}: {},`
        : listed(4, `${method.name}: { `, pairs, " },");
    });
    return [
      ...listed(
        2,
        "facts: [",
        facts.map(({ reason }) => literal(reason)),
        "],",
      ),
      `needed: ${this.#list(facts.filter(({ slot }) => slot === "needs"))},`,
      ...listed(
        2,
        "initial: [",
        facts.map(({ initial }) => String(initial)),
        "],",
      ),
      ...(block.order ? braced("order:", rows, ",") : []),
    ];
  }

  fieldsOf({ method, blockedBy, clears, sets, triggers, atMinimum, atMaximum }: Step): string[] {
    const blockers = [...blockedBy];
    const lists = {
      needs: blockers.filter(({ slot }) => slot === "needs"),
      unless: blockers.filter(({ slot }) => slot !== "needs"),
      // What a `last` method changes is never read.
      ...(!method.last && { clears, sets }),
    };
    const fields = Object.entries(lists)
      .map(([key, facts]) => `${key}: ${this.#list(facts)}`)
      .filter((field) => !field.endsWith("[]"));
    if (method.last) return fields;
    const caused = [...triggers]
      .sort(([a], [b]) => Number(a.slot === "needs") - Number(b.slot === "needs"))
      .map(([fact, causes]) => this.#list([fact, ...causes]));
    return [
      ...fields,
      ...(caused.length > 0 ? [`triggers: [${caused.join(", ")}]`] : []),
      ...(atMinimum ? [`atMinimum: [${method.min}, ${this.#indexes.get(atMinimum) ?? ""}]`] : []),
      ...(atMaximum ? [`atMaximum: [${method.max}, ${this.#indexes.get(atMaximum) ?? ""}]`] : []),
    ];
  }

  #list(facts: Iterable<Fact>): string {
    return `[${[...facts].flatMap((fact) => this.#indexes.get(fact) ?? []).join(", ")}]`;
  }
}
