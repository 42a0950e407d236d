import { describeValue } from "./describe-value.js";

export interface RecordedCall {
  readonly block: string;
  readonly method: string;
  readonly args: string;
  /** How many blocks stand around its own. */
  readonly depth: number;
}

/** What generated code tells tools about a block. */
interface BlockTable {
  readonly name: string;
  readonly methods: Record<string, { readonly last?: boolean }>;
  readonly gives: Record<string, string[] | undefined>;
  readonly immutable?: boolean;
  readonly cloneable?: boolean;
}

type Results = Record<string, (...args: unknown[]) => unknown>;

/**
 * The `recorder` of the user's program. Unlike the testing kit's, it tells of each call at once,
 * since the program may never end. `onCall` asks for the call only if it has room to show it.
 */
export function recorderFor(onCall: (call: () => RecordedCall) => void) {
  return (start: Record<symbol, BlockTable[] | undefined> | undefined, results: Results = {}) => {
    const tables = start?.[Symbol.for("fluentgen.blocks")] ?? [];
    const [root] = tables;
    if (!root) throw new TypeError("recorder() takes the start function of the API.");
    const answers = new Map(Object.entries(results));

    function helperOf(table: BlockTable, depth: number): object {
      const { name: block, gives } = table;
      const members = Object.entries(table.methods).map(([method, { last }]) => {
        const member = (...values: unknown[]): unknown => {
          const args = (): string => values.map((value) => describeValue(value)).join(", ");
          onCall(() => ({ block, method, args: args(), depth }));
          const opened = (gives[method] ?? [])
            .flatMap((name) => tables.filter((other) => other.name === name))
            .map((child) => helperOf(child, last ? depth : depth + 1));
          if (opened.length > 0) return opened.length === 1 ? opened[0] : opened;
          return (answers.get(`${block}.${method}`) ?? answers.get(method))?.(...values);
        };
        return [method, member] as const;
      });
      const copying = table.cloneable && { $clone: () => helperOf(table, depth) };
      return { ...Object.fromEntries(members), ...copying };
    }

    return root.immutable ? () => helperOf(root, 0) : helperOf(root, 0);
  };
}
