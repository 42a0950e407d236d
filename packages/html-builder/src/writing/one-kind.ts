// A browser reads a template by its first child, and drops the tags that do not go with that. The
// builders see to it for their own calls, but not for what a component adds between them.
import { refuse } from "../html-error.js";
import { PARTS } from "../standard/elements.js";

const kindOf = (name: string): number =>
  PARTS.findIndex((names: readonly string[]) => names.includes(name));

const shown = (name: string): string => (name ? `<${name}>` : "text");

/** Gives the child that decides what the others may be. Text has the name "". */
export function requireOneKind(first: string | undefined, name: string): string | undefined {
  if (name === "script" || name === "template") return first;
  if (first !== undefined && kindOf(first) !== kindOf(name)) {
    refuse(`A fragment or a template cannot hold ${shown(name)} beside ${shown(first)}`);
  }
  return first ?? name;
}
