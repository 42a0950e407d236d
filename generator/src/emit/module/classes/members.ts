import { quote } from "../../printer.js";
import type { Step } from "../plan/block-plan.js";
import { argumentsOf } from "./argument-checks.js";
import { methodCode, type Surroundings } from "./method-code.js";
import { ruleFields } from "./method-rule.js";
import type { Member } from "./share-methods.js";

/** `varies` says that the method is shared by blocks in which it opens different ones. */
export interface PrintableMember extends Member {
  code(varies: boolean): string[];
  /** The fields of its `Rule`. */
  rule(varies: boolean): string[];
}

export function className(block: string): string {
  return `$Block_${block}`;
}

export function memberOf(around: Surroundings, step: Step): PrintableMember {
  const { name, owner, opens } = step.method;
  const blocks = opens.map(({ block }) => block);
  const args = argumentsOf(around.printer, step.method);
  const fields = ruleFields(around.state, step, args);
  const code = (varies: boolean): string[] =>
    methodCode(around, step, args, varies ? [`this.$opens.${name}`] : blocks.map(className));
  return {
    name,
    owner,
    shape: [...code(blocks.length === 1), ...fields].join("\n"),
    opens: blocks.length === 1 ? blocks[0] : undefined,
    code,
    rule: (varies) => [
      ...fields,
      ...(blocks.length > 0 ? [`opens: [${blocks.map(quote).join(", ")}]`] : []),
      ...(varies ? ["varies: true"] : []),
    ],
  };
}
