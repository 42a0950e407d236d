import { isQuery, type Method } from "../../../model/api.js";
import { braced, indent, quote, unionAlias } from "../../printer.js";
import type { BlockPlan, Fact, Step } from "../plan/block-plan.js";
import { listed } from "./layout.js";
import type { SharedRows } from "./order-rows.js";
import type { StateBits } from "./state-bits.js";

const POSITIONS_INLINE = 3;
const CAUSES_INLINE = 4;

/** The code that tests and changes one block's state: its bits, its counters and its position. */
export class BlockState {
  readonly plan: BlockPlan;
  readonly bits: StateBits;
  /** The name of the table of the block's order. */
  readonly order: string;
  readonly sharedRow: SharedRows;
  /** The names of the functions that test long lists of causes, which every cause's method calls. */
  readonly #longTests: Map<readonly Fact[], string>;

  constructor(plan: BlockPlan, bits: StateBits, sharedRow: SharedRows) {
    this.sharedRow = sharedRow;
    this.plan = plan;
    this.bits = bits;
    this.order = `$order_${plan.block.name}`;
    const causes = new Set(plan.steps.flatMap(({ triggers }) => [...triggers.values()]));
    const long = [...causes].filter(({ length }) => length > CAUSES_INLINE);
    this.#longTests = new Map(long.map((facts, at) => [facts, `$causes${at}_${plan.block.name}`]));
  }

  /** The fields beyond `$0`, which all start at zero. */
  fields(): string[] {
    const { block, facts, steps } = this.plan;
    const counters = steps.filter(isCounted).map(({ method }) => counter(method));
    return [...this.bits.furtherWords(facts), ...counters, ...(block.order ? ["$position"] : [])];
  }

  /** What the block's methods refer to outside themselves. */
  declarations(): string[][] {
    const tests = [...this.#longTests].map(([causes, name]) => {
      const terms = this.bits.all("builder", causes);
      const lines = terms.map((term, at) => term + (at < terms.length - 1 ? " &&" : ";"));
      return [`const ${name} = (builder: $Self): boolean =>`, ...indent(lines)];
    });
    return [this.#orderTable(), ...tests];
  }

  #orderTable(): string[] {
    const ordered = this.plan.steps.flatMap(({ method, moves }) =>
      moves && this.#row(method) === method.name
        ? [{ name: method.name, moves: [...moves].map(([from, to]) => `${from}: ${to}`) }]
        : [],
    );
    if (!this.plan.block.order) return [];
    const names = `$Ordered_${this.plan.block.name}`;
    return [
      ...unionAlias(
        names,
        ordered.map(({ name }) => quote(name)),
      ),
      ...braced(
        `const ${this.order}: $.Order<${names}> =`,
        ordered.flatMap(({ name, moves }) =>
          moves.length === 0 ? [`${name}: {},`] : listed(2, `${name}: { `, moves, " },"),
        ),
        ";",
      ),
    ];
  }

  /** What `forbidden` and `changes` need a method to declare. */
  prelude({ method }: Step): string[] {
    const row = this.sharedRow(method);
    return row === undefined ? [] : [`const $moves = this.$order?.[${quote(row)}];`];
  }

  /** Tests, of which one is truthy if the call is not legal now. */
  forbidden(step: Step): string[] {
    if (this.sharedRow(step.method) === undefined) return this.#forbiddenHere(step);
    return [
      ...this.bits.closedOrAny("this", step.blockedBy),
      "($moves && !(this.$position in $moves))",
    ];
  }

  #forbiddenHere({ method, blockedBy, moves }: Step): string[] {
    const tests = this.bits.closedOrAny("this", blockedBy);
    if (!moves) return tests;
    if (moves.size > POSITIONS_INLINE || moves.size === 0) {
      return [...tests, `!(this.$position in ${this.order}.${this.#row(method)})`];
    }
    const elsewhere = [...moves.keys()].map((from) => `this.$position !== ${from}`).join(" && ");
    return [...tests, moves.size === 1 ? elsewhere : `(${elsewhere})`];
  }

  /** The statements that count a call in the builder `self`. */
  changes(self: string, step: Step): string[] {
    const { method, atMinimum, atMaximum } = step;
    const { bits } = this;
    const lines = bits.change(self, step.clears, step.sets);
    const when = (test: string, statements: string[]): void => {
      lines.push(...braced(`if (${test})`, statements));
    };
    const triggers = [...step.triggers].sort(
      ([a], [b]) => Number(a.slot === "needs") - Number(b.slot === "needs"),
    );
    for (const [fact, causes] of triggers) {
      const named = this.#longTests.get(causes);
      const test = named ? `${named}(${self})` : bits.all(self, causes).join(" && ");
      when(test, bits.change(self, [], [fact]));
    }
    const calls = `${self}.${counter(method)}`;
    if (isCounted(step)) lines.push(`${calls}++;`);
    if (atMinimum) when(`${calls} === ${method.min}`, bits.change(self, [atMinimum], []));
    if (atMaximum) when(`${calls} === ${method.max}`, bits.change(self, [], [atMaximum]));
    return [...lines, ...this.#move(self, step)];
  }

  /** The method of a block without a `last` method that ends it once nothing is left to call. */
  endIfSpent(): string[] {
    const tests = this.plan.steps
      .filter(({ method }) => !isQuery(method))
      .map((step) => `(${this.#forbiddenHere(step).join(" || ")})`)
      .map((test, index, all) => test + (index < all.length - 1 ? " &&" : ";"));
    const body =
      tests.length === 0
        ? ["return this;"]
        : ["const spent =", ...indent(tests), "return spent ? this.$end() : this;"];
    return braced("$endIfSpent()", body, ",");
  }

  #row(method: Method): string {
    return this.sharedRow(method) ?? method.name;
  }

  #move(self: string, { method, moves }: Step): string[] {
    if (this.sharedRow(method) !== undefined) {
      return [`if ($moves) ${self}.$position = $moves[${self}.$position] as number;`];
    }
    if (!moves || [...moves].every(([from, to]) => from === to)) return [];
    const [target, ...others] = new Set(moves.values());
    const looked = `${this.order}.${method.name}[${self}.$position] as number`;
    return [`${self}.$position = ${others.length === 0 ? String(target) : looked};`];
  }
}

function isCounted({ atMinimum, atMaximum }: Step): boolean {
  return atMinimum !== undefined || atMaximum !== undefined;
}

function counter({ name }: Method): string {
  return `$calls_${name}`;
}
