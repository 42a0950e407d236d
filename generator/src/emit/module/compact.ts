import type { Api } from "../../model/api.js";
import { braced, indent, Printer, quote } from "../printer.js";
import { listed } from "./classes/layout.js";
import { className } from "./classes/members.js";
import { PURE } from "./classes/print-parts.js";
import { support } from "./classes/support-modules.js";
import { FactTable, needsFacts } from "./compact/fact-table.js";
import { ruleOf } from "./compact/rule.js";
import type { BlockPlan } from "./plan/block-plan.js";

/** `classes.ts` of a compact API: tables for support/compact-runtime.ts, in place of methods. */
export function emitCompactClasses(api: Api, plans: readonly BlockPlan[]): string {
  const printer = new Printer(api, "classes");
  const runtime = support(printer, "$compact");
  const added = api.cloneable ? [`${support(printer, "$compactCloning")}.methods`] : [];
  const entries = api.blocks.flatMap((block, at) => {
    if (block.start === undefined) return [];
    const tables = [...new Set([block, ...api.blocks])].map(({ name }) => className(name));
    const exported = at === 0 ? "$entry" : `$entry_${block.name}`;
    const args = [listed(3, "[", tables, "]").join("\n"), ...added];
    return listed(0, `export const ${exported} = ${PURE} ${runtime}.entry(`, args, ");");
  });
  return printer.print([...plans.map((plan) => printBlock(api, printer, plan)), entries]);
}

function printBlock(api: Api, printer: Printer, plan: BlockPlan): string[] {
  const facts = needsFacts(plan) ? new FactTable(plan) : undefined;
  const rules = plan.steps.flatMap((step) => ruleOf(printer, step, facts));
  const body = [
    `name: ${quote(plan.block.name)},`,
    ...(api.cloneable ? ["cloneable: true,"] : []),
    ...(facts?.members() ?? []),
    ...braced("methods:", rules, ","),
  ];
  const head = `const ${className(plan.block.name)}: ${support(printer, "$compact")}.Block =`;
  if (!facts) return braced(head, body, ";");
  return [`${head} ${PURE} ${support(printer, "$compactFacts")}.judged({`, ...indent(body), "});"];
}
