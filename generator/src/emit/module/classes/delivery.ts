import type { Api } from "../../../model/api.js";
import { quote, type Printer } from "../../printer.js";
import { IN_METHOD, listed } from "./layout.js";
import { support } from "./support-modules.js";

/** A call as its method received it. */
export interface Call {
  readonly name: string;
  readonly args: string;
}

/** How calls reach the helper: at once, or from a record of them. */
export interface Delivery {
  /** The builder that carries the state after the call. */
  readonly self: string;
  /** What a method declares before its tests. */
  readonly prelude: readonly string[];
  /** Tests, of which one is true if the helper lacks the method. */
  unsupported(name: string): string[];
  query(call: Call): string[];
  /** Ends the block with the helper's value. */
  result(call: Call, mayHaveParent: boolean): string[];
  step(call: Call): string[];
  /** Declares a builder of each class, under its name in `childNames`. */
  open(call: Call, classes: readonly string[]): string[];
  /** Has `$callback` fill a new block of this class, and refuses if the helper lacks the method. */
  fill(call: Call, blockClass: string): string[];
  /** What to return, given an expression that is undefined if the chain is finished. */
  finishing(next: string): string;
}

export function childNames(classes: readonly string[]): string[] {
  return classes.map((_, at) => (classes.length === 1 ? "$child" : `$child${at}`));
}

export function deliveryOf(api: Api, printer: Printer): Delivery {
  return api.immutable || api.async ? recorded(api, printer) : direct(printer);
}

function direct(printer: Printer): Delivery {
  const send = ({ name, args }: Call): string => `$helper.${name}(${args})`;
  return {
    self: "this",
    // Reading it once keeps a ten-call chain within what V8 inlines, which halves its time.
    prelude: ["const { $helper } = this;"],
    unsupported: (name) => [`!$helper.${name}`],
    query: (call) => [`return ${send(call)};`],
    result: (call, mayHaveParent) => [
      `const $result = ${send(call)};`,
      // So does sparing this call.
      mayHaveParent ? "this.$end();" : "this.$0 |= 1; // ended",
      "return $result;",
    ],
    step: (call) => [`${send(call)};`],
    open: (call, classes) =>
      classes.length === 1
        ? [`const $child = new ${classes.join()}(${send(call)});`]
        : [
            `const $helpers = ${send(call)} as unknown[] | undefined;`,
            ...classes.map((name, at) => `const $child${at} = new ${name}($helpers?.[${at}]);`),
          ],
    fill: ({ name, args }, blockClass) =>
      listed(
        IN_METHOD,
        `${support(printer, "$callbacks")}.nest(`,
        [`$helper.${name}?.(${args})`, blockClass, "$callback", "this", quote(name)],
        ");",
      ),
    finishing: (next) => next,
  };
}

function recorded({ immutable }: Api, printer: Printer): Delivery {
  const chain = support(printer, immutable ? "$immutable" : "$async");
  const self = immutable ? "$next" : "this";
  const send = (
    open: string,
    { name, args }: Call,
    more: string[] = [],
    close = ");",
  ): string[] => {
    const list = args === "...$args" ? "$args" : `[${args}]`;
    return listed(IN_METHOD, `${open}(`, ["this", quote(name), list, ...more], close);
  };
  const keep = immutable ? "const $next = " : "";
  return {
    self,
    prelude: [],
    unsupported: () => [],
    query: (call) => send(`return ${chain}.query`, call),
    result: (call) => send(`return ${chain}.result(${chain}.record`, call, [], "));"),
    step: (call) => send(`${keep}${chain}.record`, call),
    open(call, classes) {
      const children = childNames(classes);
      return [
        ...children.map((child, at) => `const ${child} = new ${classes[at] ?? ""}({});`),
        ...send(`${keep}${chain}.record`, call, children),
      ];
    },
    fill(call, blockClass) {
      const module = immutable ? support(printer, "$immutableCallbacks") : chain;
      return send(`${keep}${module}.recordFilled`, call, [`new ${blockClass}({})`, "$callback"]);
    },
    // In an async chain, the analysis lets only a call with a value finish it.
    finishing: (next) => (immutable ? `${next} ?? ${chain}.finish($next)` : next),
  };
}
