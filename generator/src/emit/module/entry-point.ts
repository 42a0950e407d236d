import type { Api } from "../../model/api.js";
import {
  blockExports,
  FIXED_EXPORTS,
  hostExport,
  yieldingExport,
} from "../../model/exported-names.js";
import { mixinsOf } from "../../model/mixins.js";
import { Printer, wrapped } from "../printer.js";

const HOMES: Partial<Record<(typeof FIXED_EXPORTS)[number], string>> = {
  ChainCall: "protocol",
  ChainErrorCode: "chain-error",
  ChainListener: "protocol",
  ChainOptions: "protocol",
};

/** `index.ts`: all that users may import. State types are here so that declarations can name them. */
export function emitEntryPoint(api: Api): string {
  const blocks = api.blocks.map(({ name }) => blockExports(name));
  const fixed = (home: string): string[] =>
    FIXED_EXPORTS.filter((name) => name !== "ChainError" && (HOMES[name] ?? "state") === home);
  const yielding = (name: string): string => {
    const exported = yieldingExport(api, name);
    return exported === name ? name : `${name} as ${exported}`;
  };
  const hosts = Array.from(mixinsOf(api).keys(), (mixin) => hostExport(api, mixin));
  const starts = api.blocks.flatMap(({ start }) => start ?? []);
  const types = {
    contract: blocks.map(({ helper }) => helper),
    builders: [
      ...blocks.flatMap(({ start, builder, dynamic }) => [start, builder, dynamic]),
      ...hosts,
    ],
    schemas: api.schemas.filter(({ named }) => named).map(({ id }) => id),
    "chain-error": fixed("chain-error"),
    protocol: fixed("protocol"),
    state: [...fixed("state"), yielding("InLoop"), yielding("Ready")],
    "state-builder": [yielding("Within")],
    "state-pieces": [yielding("Piece")],
  };
  return new Printer(api, "index").print([
    [
      ...wrapped("export { ", starts, ` } from "./start.js";`),
      `export { ChainError } from "./chain-error.js";`,
    ],
    Object.entries(types).flatMap(([file, names]) =>
      names.length > 0 ? wrapped("export type { ", names, ` } from "./${file}.js";`) : [],
    ),
  ]);
}
