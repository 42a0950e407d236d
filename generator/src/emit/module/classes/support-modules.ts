import type { Printer } from "../../printer.js";

const MODULES = {
  $: "runtime",
  $arguments: "arguments",
  $arrays: "arrays",
  $async: "async-chain",
  $awaiting: "awaiting",
  $callbacks: "callback-blocks",
  $checks: "checks",
  $cloning: "cloning",
  $compact: "compact-runtime",
  $compactCloning: "compact-cloning",
  $compactFacts: "compact-facts",
  $immutable: "immutable-chain",
  $immutableCallbacks: "immutable-callbacks",
  $properties: "property-steps",
  $shared: "shared-methods",
} as const;

/** Imports a module under its name in classes.ts. One that is never imported is never emitted. */
export function support(printer: Printer, name: keyof typeof MODULES): string {
  return printer.namespace(`./${MODULES[name]}.js`, name, "value");
}
