import { quote, type Printer } from "../../printer.js";
import { checksOf, describeSignatures } from "../classes/argument-checks.js";
import { anyOf, IN_RULES, listed, literal } from "../classes/layout.js";
import type { Step } from "../plan/block-plan.js";
import type { FactTable } from "./fact-table.js";

/** A method's `Rule` (support/compact-table.ts). A block that has facts keeps its groups as facts. */
export function ruleOf(printer: Printer, step: Step, facts: FactTable | undefined): string[] {
  const { name, max, group, last, opens, returns } = step.method;
  const { wrongTypes } = checksOf(printer, step.method, undefined);
  const given = opens.map(({ block }) => quote(block));
  const fields = [
    ...(max === 1 ? ["once: true"] : []),
    ...(facts?.fieldsOf(step) ?? (group === undefined ? [] : [`group: ${literal(group)}`])),
    ...(last ? ["last: true"] : []),
    ...(returns || given.length > 0 ? [`gives: [${given.join()}]`] : []),
    ...(wrongTypes.length > 0
      ? [
          `takes: ${literal(describeSignatures(step.method))}`,
          `misfits: ($args) =>${anyOf(wrongTypes)}`,
        ]
      : []),
  ];
  return fields.length === 0 ? [`${name}: {},`] : listed(IN_RULES, `${name}: { `, fields, " },");
}
