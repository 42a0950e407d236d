import { endsByItself, isQuery } from "../../../model/api.js";
import { braced, quote, type Printer } from "../../printer.js";
import type { Step } from "../plan/block-plan.js";
import type { Arguments } from "./argument-checks.js";
import type { BlockState } from "./block-state.js";
import { childNames, type Call, type Delivery } from "./delivery.js";
import { ifAny } from "./layout.js";
import { support } from "./support-modules.js";

export interface Surroundings {
  readonly printer: Printer;
  readonly delivery: Delivery;
  readonly state: BlockState;
  readonly mayHaveParent: boolean;
  /** Whether any builder of the API can be awaited. */
  readonly isAwaitable: boolean;
}

/**
 * A method, which checks, calls the helper, and only then changes the state. `classes` are those of
 * the blocks that it opens.
 */
export function methodCode(
  around: Surroundings,
  step: Step,
  args: Arguments,
  classes: readonly string[],
): string[] {
  const { name, select, callback } = step.method;
  const prelude = [...around.delivery.prelude, ...around.state.prelude(step)];
  const alwaysFills = callback && callback !== "either";
  const unsupported = alwaysFills ? [] : around.delivery.unsupported(name);
  // One test and one call keep a method small enough for engines to inline.
  const guard = ifAny(
    [...around.state.forbidden(step), ...args.wrongTypes, ...unsupported],
    `this.$refuse(${[quote(name), ...args.shown].join(", ")});`,
  );
  const body = (passed: string): string[] => effect(around, step, { name, args: passed }, classes);
  if (!select) {
    const lines = [
      ...prelude,
      ...args.unpack,
      ...guard,
      ...args.schemaChecks,
      ...body(args.forward),
    ];
    return braced(`${name}(${args.params.join(", ")})`, lines, ",");
  }
  const [open, close] = around.isAwaitable
    ? [`return ${support(around.printer, "$awaiting")}.choices(this, ${quote(name)},`, ");"]
    : ["return", ";"];
  const choices = select.map((choice) => `${choice}: () => $choose(${quote(choice)}),`);
  const lines = [
    ...prelude,
    ...guard,
    ...braced("const $choose = ($choice: string): unknown =>", [...guard, ...body("$choice")], ";"),
    ...braced(open, choices, close),
  ];
  return braced(`${name}()`, lines, ",");
}

function effect(
  { delivery, state, mayHaveParent }: Surroundings,
  step: Step,
  call: Call,
  classes: readonly string[],
): string[] {
  const { method } = step;
  if (isQuery(method)) return delivery.query(call);
  if (method.returns) return delivery.result(call, mayHaveParent);

  const { self } = delivery;
  const changes = method.last ? [] : state.changes(self, step);
  const staying = endsByItself(state.plan.block) ? `${self}.$endIfSpent()` : self;
  const next = method.last ? `${self}.$end()` : staying;
  const goOn = [...changes, `return ${next === self ? next : delivery.finishing(next)};`];
  const [blockClass] = classes;
  if (blockClass === undefined) return [...delivery.step(call), ...goOn];

  const filled = (): string[] => [...delivery.fill(call, blockClass), ...goOn];
  if (method.callback && method.callback !== "either") return filled();

  // The children are made first: a missing helper must leave the state as it was.
  const entered = childNames(classes).reduceRight(
    (parent, child) => `${child}.$enter(${parent}, ${self})`,
    next,
  );
  const opening = [...delivery.open(call, classes), ...changes, `return ${entered};`];
  if (!method.callback) return opening;
  const value = `$args[${method.signatures[0].length - 1}]`;
  return [
    ...braced("if ($callback)", filled()),
    ...braced(`if (${value} !== undefined)`, [...delivery.step(call), ...goOn]),
    ...opening,
  ];
}
