import { ruleOf, type Snapshot } from "../protocol.js";

/** What is known of a chain. It refers to no builder, so that builders can be collected. */
export interface Chain {
  /** The name of the root block. */
  readonly name: string;
  /** The call stack at its start, as lines of text, innermost first. */
  readonly stack: readonly string[];
  /** Its blocks that have not ended, in the order of opening. */
  readonly open: Set<OpenBlock>;
  /** Whether its latest call threw or copied it, or a test let go of it: then nobody needs telling. */
  excused: boolean;
}

export interface OpenBlock {
  readonly chain: Chain;
  latest: Snapshot;
}

export function isAbandoned(chain: Chain): boolean {
  return chain.open.size > 0 && !chain.excused;
}

/** "Email chain was never finished. It still needs sender, then send() to end Email." */
export function describe({ name, open }: Chain): string {
  const missing = [...open].reverse().map(({ latest }) => missingIn(latest));
  return `${name} chain was never finished. It still needs ${missing.join("; then ")}.`;
}

function missingIn(snapshot: Snapshot): string {
  const { block, needs, ends, allowed, table } = snapshot;
  const anyOf = (methods: readonly string[]) =>
    methods.map((name) => (ruleOf(snapshot, name).property ? name : `${name}()`)).join(" or ");

  const legalEnds = ends.filter((name) => allowed.includes(name));
  const orAwait = legalEnds.some((name) => name === table?.awaits) ? " or await" : "";
  if (legalEnds.length > 0) return `${anyOf(legalEnds)}${orAwait} to end ${block}`;

  const first = needs.length > 0 ? needs.join(", ") : anyOf(waysOn(snapshot));
  const calls = [first, anyOf(ends)].filter(Boolean).join(", then ");
  return `${calls || "its calls"} to end ${block}`;
}

/** The legal calls that may bring an ending nearer. A query never does. */
function waysOn(snapshot: Snapshot): readonly string[] {
  const { allowed, ends, table } = snapshot;
  const steps = allowed.filter((name) => table?.gives[name]?.length !== 0);
  const onlyOrderForbids = ends.length > 0 && ends.every((name) => !ruleOf(snapshot, name).unless);
  const ordered = steps.filter((name) => table?.order?.[ruleOf(snapshot, name).row ?? name]);
  return onlyOrderForbids && ordered.length > 0 ? ordered : steps;
}
