import { endsByItself, type Api } from "../../model/api.js";
import { nestedBlocks } from "../../model/nesting.js";
import { braced, Printer, quote, unionAlias } from "../printer.js";
import { assignBits, withGroupsClosing } from "./classes/assign-bits.js";
import { BlockState } from "./classes/block-state.js";
import { deliveryOf } from "./classes/delivery.js";
import { listed } from "./classes/layout.js";
import { className, memberOf } from "./classes/members.js";
import { sharedRows } from "./classes/order-rows.js";
import { printBlock, printJoined, printSet, PURE } from "./classes/print-parts.js";
import { shareMethods } from "./classes/share-methods.js";
import { StateBits } from "./classes/state-bits.js";
import { support } from "./classes/support-modules.js";
import type { BlockPlan } from "./plan/block-plan.js";

const LEGEND = [
  "// A builder keeps its state as bits of `$0`, `$1` and so on. Each mask of `$0` includes 3, the bits",
  "// that say that the block has ended or waits for an inner one; a comment names the rest. `rules`",
  "// and `needs` give the same bits by number, and are read only to word an error.",
];

/** `classes.ts`: the run-time half, which refuses the calls that the types refuse. */
export function emitClasses(api: Api, plans: readonly BlockPlan[]): string {
  const printer = new Printer(api, "classes");
  support(printer, "$");
  const closing = plans.map(withGroupsClosing);
  const bits = new StateBits(assignBits(closing));
  const rows = sharedRows(plans);
  const states = closing.map((plan) => new BlockState(plan, bits, rows));
  const methods = api.blocks.flatMap((block) => block.methods);
  const nested = nestedBlocks(api.blocks);
  const delivery = deliveryOf(api, printer);
  const isAwaitable = methods.some(({ awaitable }) => awaitable);
  const hasCallbacks = methods.some(({ callback }) => callback);

  const { sets, joined, blocks } = shareMethods(
    states.map((state) => {
      const mayHaveParent = nested.has(state.plan.block.name);
      const around = { printer, delivery, state, mayHaveParent, isAwaitable };
      return state.plan.steps.map((step) => memberOf(around, step));
    }),
  );
  const isVarying = sets.some(({ varying }) => varying.size > 0);
  const features = [
    (api.immutable || api.async) && `${chainModule(api, printer)}.deferred`,
    api.cloneable && `${support(printer, "$cloning")}.cloneable`,
    isAwaitable && `${support(printer, "$awaiting")}.awaitable`,
    methods.some(({ property }) => property) && `${support(printer, "$properties")}.properties`,
    isVarying && `${support(printer, "$shared")}.linkOpened`,
  ].filter((feature) => feature !== false);

  const classes = api.blocks.map(({ name }) => className(name));
  return printer.print([
    LEGEND,
    unionAlias("$Name", [...new Set(methods.map(({ name }) => quote(name)))]),
    selfType(states, isVarying),
    ["const $block: $.DefineBlock<$Self> = $.block;"],
    ...states.flatMap((state) => state.declarations()),
    ...sets.map((set) => printSet(printer, set)),
    ...joined.map((mixin) => printJoined(printer, mixin)),
    ...states.map((state, at) =>
      printBlock(printer, state, blocks[at] ?? [], {
        isAsync: api.async,
        isFilled: hasCallbacks && nested.has(state.plan.block.name),
      }),
    ),
    listed(
      0,
      `const $tables = ${PURE} $.link(`,
      [listed(3, "[", classes, "]").join("\n"), ...features],
      ");",
    ),
    api.blocks.flatMap(({ name, start }, at) => {
      const exported = at === 0 ? "$entry" : `$entry_${name}`;
      const entry = `${chainModule(api, printer)}.entry(${className(name)}, $tables)`;
      return start === undefined ? [] : `export const ${exported} = ${PURE} ${entry};`;
    }),
  ]);
}

function chainModule(api: Api, printer: Printer): string {
  if (api.immutable) return support(printer, "$immutable");
  return support(printer, api.async ? "$async" : "$");
}

/** One type of `this` for the methods of every block, which spares the compiler one for each. */
function selfType(states: readonly BlockState[], isVarying: boolean): string[] {
  const fields = new Set(states.flatMap((state) => state.fields()));
  fields.delete("$position");
  const members = [
    ...[...fields].map((field) => `${field}: number;`),
    ...(isVarying ? ["$opens: { [Name in $Name]: $.BlockClass };"] : []),
    ...(states.some(({ plan }) => endsByItself(plan.block))
      ? ["$endIfSpent(): $.Builder | undefined;"]
      : []),
  ];
  return members.length === 0
    ? ["type $Self = $.Builder<$Name>;"]
    : braced("interface $Self extends $.Builder<$Name>", members);
}
