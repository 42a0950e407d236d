import type { Fact, Step } from "../plan/block-plan.js";
import { describeSignatures, type Arguments } from "./argument-checks.js";
import type { BlockState } from "./block-state.js";
import { IN_RULES, listed, literal } from "./layout.js";

/** A fact as the tables give it. */
export function factEntry({ bits }: BlockState, fact: Fact): string {
  return `[${bits.signed(fact)}, ${literal(fact.reason)}]`;
}

/** The fields of a method's `Rule` (support/block-table.ts), but for the blocks that it opens. */
export function ruleFields(state: BlockState, step: Step, args: Arguments): string[] {
  const { method, blockedBy } = step;
  const facts = [...blockedBy].filter(({ slot }) => slot !== "needs");
  const once = facts.find(({ slot }) => slot === "used" && method.max === 1);
  const unless = facts.filter((fact) => fact !== once).map((fact) => factEntry(state, fact));
  const meets = method.last
    ? state.plan.facts.filter((fact) => fact.slot === "needs" && !blockedBy.has(fact))
    : [];
  const row = state.sharedRow(method);
  const fields = {
    once: once && state.bits.signed(once),
    unless:
      unless.length > 0 && listed(IN_RULES + "  unless: ,".length, "[", unless, "]").join("\n"),
    meets: meets.length > 0 && `[${meets.map((fact) => state.bits.signed(fact)).join(", ")}]`,
    row: row !== undefined && row !== method.name && literal(row),
    takes: args.wrongTypes.length > 0 && literal(describeSignatures(method)),
    callback: method.callback && literal(method.callback),
    select: method.select !== undefined,
    property: method.property,
    returns: method.returns !== undefined,
    last: method.last,
  };
  return Object.entries(fields).flatMap(([key, value]) =>
    value ? `${key}: ${String(value)}` : [],
  );
}
