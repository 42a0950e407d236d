import { endsByItself, impliedEnding } from "../../../model/api.js";
import { braced, indent, quote, type Printer } from "../../printer.js";
import type { BlockState } from "./block-state.js";
import { IN_RULES, listed } from "./layout.js";
import { className, type PrintableMember } from "./members.js";
import { factEntry } from "./method-rule.js";
import { groupBy, isWhole, type Joined, type MethodSet, type Part } from "./share-methods.js";
import { support } from "./support-modules.js";

export const PURE = "/* @__PURE__ */";

/** With fewer methods of one rule than this, leaving it out saves less than the call costs. */
const COPIES_OF_USUAL_RULE = 10;

export function printSet(
  printer: Printer,
  { name, members, varying }: MethodSet<PrintableMember>,
): string[] {
  const all = [...members.values()];
  const ruleOf = (member: PrintableMember): string[] => member.rule(varying.has(member.name));
  const [usual = []] = [...groupBy(all, (member) => ruleOf(member).join()).values()].sort(
    (one, other) => other.length - one.length,
  );
  const fields = usual[0] && usual.length >= COPIES_OF_USUAL_RULE ? ruleOf(usual[0]) : [];
  if (fields.length === 0) return printMethods(name, all, varying);
  const written = name.replace("$methods", "$written");
  return [
    ...braced(`const ${written}: $.Part<$Self> =`, rulesAndMethods(all, varying, [], usual), ";"),
    "",
    ...listed(
      0,
      `const ${name} = ${PURE} ${support(printer, "$shared")}.withUsualRule(`,
      [written, listed(3, "{ ", fields, " }").join("\n")],
      ");",
    ),
  ];
}

export function printJoined(printer: Printer, { name, parts }: Joined<PrintableMember>): string[] {
  const open = `const ${name} = ${PURE} ${support(printer, "$shared")}.join(`;
  return listed(
    0,
    open,
    parts.map((part) => printPart(printer, part)),
    ");",
  );
}

export interface BlockTraits {
  readonly isAsync: boolean;
  /** Whether a callback may leave the block's ending to be made for it. */
  readonly isFilled: boolean;
}

export function printBlock(
  printer: Printer,
  state: BlockState,
  parts: readonly Part<PrintableMember>[],
  { isAsync, isFilled }: BlockTraits,
): string[] {
  const { block, facts, steps } = state.plan;
  const [first] = parts;
  const own = first?.kind === "written" ? first.members : [];
  // Further methods of its own are declared before it, which keeps them all at one indentation.
  const declarations: string[] = [];
  const mixins = (own.length > 0 ? parts.slice(1) : parts).map((part, at) => {
    if (part.kind !== "written") return printPart(printer, part);
    const name = `$part${at + 1}_${block.name}`;
    declarations.push(...printMethods(name, part.members, new Set()), "");
    return name;
  });
  const needs = facts.filter(({ slot }) => slot === "needs").map((need) => factEntry(state, need));
  const implied = isFilled ? impliedEnding(block) : undefined;
  const free = steps.find(
    ({ method, blockedBy, moves }) => method === implied && blockedBy.size === 0 && !moves,
  );
  const awaited = block.methods.find(({ awaitable }) => awaitable);
  const resets = state.fields().map((field) => `this.${field} = 0;`);
  const source = [
    `name: ${quote(block.name)},`,
    ...(needs.length > 0 ? listed(2, "needs: [", needs, "],") : []),
    ...(block.order ? [`order: ${state.order},`] : []),
    ...(implied ? [`implied: ${quote(implied.name)},`] : []),
    ...(free ? [`freeEnding: ${quote(free.method.name)},`] : []),
    ...(awaited ? [`awaits: ${quote(awaited.name)},`] : []),
    ...(isAsync ? ["async: true,"] : []),
    ...(block.staysOpen ? ["staysOpen: true,"] : []),
    ...(resets.length > 0 ? braced("reset()", resets, ",") : []),
    ...rulesAndMethods(own, new Set(), endsByItself(block) ? [state.endIfSpent()] : []),
    ...(mixins.length > 0 ? listed(2, "mixins: [", mixins, "],") : []),
  ];
  return [
    ...declarations,
    `const ${className(block.name)} = ${PURE} $block({`,
    ...indent(source),
    "});",
  ];
}

function rulesAndMethods(
  members: readonly PrintableMember[],
  varying: ReadonlySet<string>,
  more: readonly string[][] = [],
  withUsualRule: readonly PrintableMember[] = [],
): string[] {
  const rules = members.flatMap((member) => {
    if (withUsualRule.includes(member)) return [];
    const { name } = member;
    const fields = member.rule(varying.has(name));
    return fields.length === 0 ? `${name}: {},` : listed(IN_RULES, `${name}: { `, fields, " },");
  });
  const methods = [...members.map((member) => member.code(varying.has(member.name))), ...more];
  const spaced = methods.flatMap((lines, index) => (index === 0 ? lines : ["", ...lines]));
  return [
    ...(rules.length > 0 ? braced("rules:", rules, ",") : []),
    ...(methods.length > 0 ? braced("methods:", spaced, ",") : []),
  ];
}

function printMethods(
  name: string,
  members: readonly PrintableMember[],
  varying: ReadonlySet<string>,
): string[] {
  return braced(`const ${name}: $.Part<$Self> =`, rulesAndMethods(members, varying), ";");
}

/** An expression for methods that are written elsewhere. */
function printPart(printer: Printer, part: Part<PrintableMember>): string {
  if (part.kind === "written") throw new Error("These methods have no name to be referred to by.");
  if (part.kind === "joined") return part.name;
  if (isWhole(part)) return part.set.name;
  const args = [
    part.set.name,
    quote(part.names.join(" ")),
    ...(part.opens ? [quote(part.opens)] : []),
  ];
  return listed(IN_RULES + 1, `${PURE} ${support(printer, "$shared")}.pick(`, args, ")").join("\n");
}
