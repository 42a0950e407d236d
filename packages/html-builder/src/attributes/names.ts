import { refuse } from "../html-error.js";
import { WORDED } from "../standard/elements.js";
import { ADDRESS_LIST_NAMES, ADDRESS_NAMES } from "./addresses.js";

export interface AttributeName {
  /** What stands before the value: a space, the name, `=` and a quote. */
  readonly lead: string;
  /** The same, with the quote that closes the value before it. */
  readonly nextLead: string;
  readonly kind: "plain" | "class" | "worded" | "address" | "addresses" | "code";
  readonly hasCapitals: boolean;
  readonly isXml: boolean;
}

/** Names may come from data, so the cache must not grow without end. */
const CACHE_SIZE = 1000;
const known = new Map<string, AttributeName>();

export function attributeName(name: string): AttributeName {
  return known.get(name) ?? learn(name);
}

function learn(name: string): AttributeName {
  if (!/^[^\s\p{C}"'<>/=]+$/u.test(name)) refuse(`${JSON.stringify(name)} is no attribute name`);
  const found: AttributeName = {
    lead: ` ${name}="`,
    nextLead: `" ${name}="`,
    kind: kindOf(name.toLowerCase()),
    hasCapitals: /[A-Z]/.test(name),
    isXml: /^(xml:|xlink:)?[a-z_][\w.-]*$/i.test(name),
  };
  if (known.size < CACHE_SIZE) known.set(name, found);
  return found;
}

function kindOf(name: string): AttributeName["kind"] {
  if (name === "class") return "class";
  if (name.startsWith("on") || name === "srcdoc") return "code";
  if (ADDRESS_NAMES.test(name)) return "address";
  if (ADDRESS_LIST_NAMES.test(name)) return "addresses";
  return (WORDED as readonly string[]).includes(name) ? "worded" : "plain";
}
