/**
 * Decides where each method's code is written. Methods that a mixin gives to several blocks are
 * written once, and so is code that many unrelated blocks have in common.
 */

/** Fewer copies than this stay with their blocks, where they are easier to read and to optimise. */
const COPIES_TO_SHARE = 5;

/** One method of one block. */
export interface Member {
  readonly name: string;
  /** The block or mixin that it is written in. */
  readonly owner: string;
  /** Equal for members whose code and rule differ at most in `opens`. */
  readonly shape: string;
  /** The block that it opens, if it opens just one. */
  readonly opens: string | undefined;
}

/** Methods that are written together, outside any block. */
export interface MethodSet<M extends Member> {
  readonly name: string;
  readonly members: Map<string, M>;
  /** The methods that do not open the same block everywhere. */
  readonly varying: Set<string>;
}

/** Some of a block's methods, in order. */
export type Part<M extends Member> =
  | { readonly kind: "written"; readonly members: M[] }
  | {
      readonly kind: "picked";
      readonly set: MethodSet<M>;
      readonly names: string[];
      opens?: string;
    }
  | Joined<M>;

/** A mixin whose methods are written in several places. */
export interface Joined<M extends Member> {
  readonly kind: "joined";
  readonly name: string;
  readonly parts: Part<M>[];
}

export interface Sharing<M extends Member> {
  readonly sets: MethodSet<M>[];
  readonly joined: Joined<M>[];
  /** For each block, its parts. A later part overrides an earlier one. */
  readonly blocks: Part<M>[][];
}

interface Variant<M extends Member> {
  uses: number;
  readonly targets: Set<string | undefined>;
  home?: MethodSet<M>;
}

export function shareMethods<M extends Member>(blocks: readonly (readonly M[])[]): Sharing<M> {
  const variantOf = findVariants(blocks.flat());
  const runs = blocks.map((members) => groupBy(members, ({ owner }) => owner));
  const hosts = groupBy(
    runs.flatMap((run) => [...run]),
    ([owner]) => owner,
  );
  const sets: MethodSet<M>[] = [];
  const joined: Joined<M>[] = [];
  const usual = new Map<string, { members: M[]; parts: Part<M>[] }>();

  for (const [owner, entries] of hosts) {
    const copies = entries.map(([, members]) => members);
    const members = commonest(copies, variantOf);
    // Hosts that each change every method have nothing to share.
    if (copies.length > 1 && members.every((member) => variantOf(member).uses === 1)) continue;
    const isMixin = copies.length > 1;
    const reused = copies.flat().filter((member) => variantOf(member).uses > 1);
    const own: MethodSet<M>[] = [];
    for (const member of [...(isMixin ? members : []), ...reused]) {
      variantOf(member).home ??= house(member, own, variantOf(member).targets.size > 1);
    }
    sets.push(...own);

    const parts = partsOf(members, variantOf);
    const [only, second] = parts;
    const needsName = isMixin && (second !== undefined || (only && !isWhole(only)));
    if (needsName) joined.push({ kind: "joined", name: `$mixin_${owner}`, parts });
    usual.set(owner, { members, parts: needsName ? joined.slice(-1) : parts });
  }

  const partsOfRun = ([owner, members]: [string, M[]]): Part<M>[] => {
    const base = usual.get(owner) ?? { members: [], parts: [] };
    const differing = members.filter((member, at) => member.shape !== base.members[at]?.shape);
    return [...base.parts, ...partsOf(differing, variantOf)];
  };
  return { sets, joined, blocks: runs.map((run) => mergeWritten([...run].flatMap(partsOfRun))) };
}

/** Whether a part is all of a set, as it is written. */
export function isWhole<M extends Member>(part: Part<M>): boolean {
  if (part.kind !== "picked" || part.names.length !== part.set.members.size) return false;
  return [...part.set.members.values()].every(
    ({ name, opens }, at) =>
      name === part.names[at] && (!part.set.varying.has(name) || opens === part.opens),
  );
}

function findVariants<M extends Member>(members: readonly M[]): (member: M) => Variant<M> {
  const variants = new Map<M, Variant<M>>();
  for (const alike of groupBy(members, ({ shape }) => shape).values()) {
    const byOwner = [...groupBy(alike, ({ owner }) => owner).values()];
    for (const same of byOwner.length < COPIES_TO_SHARE ? byOwner : [alike]) {
      const variant = { uses: same.length, targets: new Set(same.map(({ opens }) => opens)) };
      for (const member of same) variants.set(member, variant);
    }
  }
  return (member) => variants.get(member) as Variant<M>;
}

/** Of each method, the form that is used most. A host's rules can change a mixin's method. */
function commonest<M extends Member>(copies: M[][], variantOf: (member: M) => Variant<M>): M[] {
  return copies.reduce((best, members) =>
    best.map((member, at) => {
      const other = members[at] ?? member;
      return variantOf(other).uses > variantOf(member).uses ? other : member;
    }),
  );
}

/** Puts a member into the first of its owner's sets that has none of its name. */
function house<M extends Member>(member: M, sets: MethodSet<M>[], varies: boolean): MethodSet<M> {
  const set = sets.find(({ members }) => !members.has(member.name)) ?? {
    name: `$methods${sets.length === 0 ? "" : sets.length + 1}_${member.owner}`,
    members: new Map<string, M>(),
    varying: new Set<string>(),
  };
  if (!sets.includes(set)) sets.push(set);
  set.members.set(member.name, member);
  if (varies) set.varying.add(member.name);
  return set;
}

function partsOf<M extends Member>(members: M[], variantOf: (member: M) => Variant<M>): Part<M>[] {
  const parts: Part<M>[] = [];
  for (const member of members) {
    const set = variantOf(member).home;
    const last = parts.at(-1);
    if (!set) {
      if (last?.kind === "written") last.members.push(member);
      else parts.push({ kind: "written", members: [member] });
      continue;
    }
    const opens = set.varying.has(member.name) ? member.opens : undefined;
    const fits =
      last?.kind === "picked" &&
      last.set === set &&
      (last.opens ?? opens) === (opens ?? last.opens);
    const part: Part<M> = fits ? last : { kind: "picked", set, names: [] };
    if (!fits) parts.push(part);
    part.names.push(member.name);
    if (opens !== undefined) part.opens = opens;
  }
  return parts;
}

function mergeWritten<M extends Member>(parts: Part<M>[]): Part<M>[] {
  const merged: Part<M>[] = [];
  for (const part of parts) {
    const last = merged.at(-1);
    if (last?.kind === "written" && part.kind === "written") {
      merged.splice(-1, 1, { kind: "written", members: [...last.members, ...part.members] });
    } else {
      merged.push(part);
    }
  }
  return merged;
}

export function groupBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
