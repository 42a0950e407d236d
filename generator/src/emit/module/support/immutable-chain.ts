// A chain whose builders are values. Each call copies one builder and adds a link to a list that
// forks share, so it takes constant time. The list is played on a fresh helper when a value is needed.

import {
  Builder,
  isSameLevel,
  refuseOtherBuilder,
  requireSynchronous,
  type Callback,
  type Helper,
} from "./base-builder.js";
import type { BlockTable } from "./block-table.js";
import { $refuse, announce, Playback, type Call } from "./playback.js";
import type { ChainOptions } from "./protocol.js";
import { refuseUnfinished, withVariants, type BlockClass } from "./runtime.js";

/** A call, after all those before it. */
interface History {
  readonly call: Call;
  readonly before: History | undefined;
}

interface Origin extends ChainOptions {
  readonly root: Builder;
  readonly makeHelper: () => unknown;
  /** Whether any fork has been finished, or has answered a query that it could stop at. */
  finished: boolean;
}

export interface Value extends Builder {
  $history?: History | undefined;
  /** The helpers that answer this builder's queries. */
  $played?: Playback | Promise<Playback> | undefined;
}

function originOf(builder: Builder): Origin {
  return builder.$context as Origin;
}

function copy<Self extends Value>(builder: Self, history: History | undefined): Self {
  const next = Object.assign(
    Object.create(Object.getPrototypeOf(builder) as object) as Self,
    builder,
  );
  next.$history = history;
  next.$played = undefined;
  return next;
}

/** A copy of the builder, with one more call after those of `from`. */
export function extend<Self extends Value>(builder: Self, call: Call, from: Value = builder): Self {
  return copy(builder, { call, before: from.$history });
}

export function record<Self extends Value>(
  builder: Self,
  method: string,
  args: unknown[],
  ...opens: Builder[]
): Self {
  return extend(builder, announce({ builder, method, args, opens }));
}

function callsOf({ $history }: Value): Call[] {
  const calls: Call[] = [];
  for (let link = $history; link; link = link.before) calls.push(link.call);
  return calls.reverse();
}

function freshPlayback(builder: Builder): Playback {
  const { root, makeHelper } = originOf(builder);
  return new Playback(root, makeHelper());
}

function replay(builder: Value): Playback {
  const playback = freshPlayback(builder);
  playback.play(callsOf(builder));
  return playback;
}

async function replayInTurn(builder: Value): Promise<Playback> {
  const playback = freshPlayback(builder);
  await playback.playInTurn(callsOf(builder));
  return playback;
}

export function query(builder: Value, method: string, args: unknown[]): unknown {
  const call = announce({ builder, method, args });
  if (builder.$table.staysOpen) originOf(builder).finished = true;
  if (!builder.$table.async) return ((builder.$played ??= replay(builder)) as Playback).send(call);
  builder.$played ??= replayInTurn(builder).catch((error: unknown) => {
    builder.$played = undefined;
    throw error;
  });
  return (builder.$played as Promise<Playback>).then((playback) => playback.send(call));
}

/** Ends a block with the value of its last call. A callback's block has nobody to give it to. */
export function result(builder: Value): unknown {
  const parent = builder.$parent;
  if (parent && !(parent instanceof Builder)) return builder.$end();
  if (!parent) originOf(builder).finished = true;
  const calls = callsOf(builder);
  if (!builder.$table.async) return freshPlayback(builder).play(calls);
  return new Promise((resolve) => resolve(freshPlayback(builder).playInTurn(calls)));
}

/** Plays a chain whose last call gives no value. */
export function finish(builder: Value): undefined {
  result(builder);
}

function descendsFrom(next: Value, { $history, $context }: Value): boolean {
  let link = next.$history;
  while (link && link !== $history) link = link.before;
  return link === $history && next.$context === $context;
}

/** These take the place of a builder's own, which change it and its parent. */
const members = {
  $refuse,

  $enter(this: Value, parent: Builder | undefined, opener: Value): Value {
    this.$parent = parent;
    this.$context = opener.$context;
    this.$history = opener.$history;
    return this;
  },

  $end(this: Value): Value | undefined {
    return this.$parent && copy(this.$parent as Value, this.$history);
  },

  $call(this: Value, piece: Callback): unknown {
    return piece(this);
  },

  $resume(this: Value, method: string, next: unknown): Value {
    requireSynchronous(this, method, next);
    if (next instanceof Builder && isSameLevel(this, next) && descendsFrom(next, this)) return next;
    refuseOtherBuilder(this, method);
  },
};

export function deferred(blocks: readonly BlockClass[]): void {
  Object.assign(Builder.prototype, members);
  for (const { prototype } of blocks) Object.assign(prototype.$table, { immutable: true });
}

export function entry(Root: BlockClass, tables: readonly BlockTable[]): unknown {
  const start = (makeHelper: unknown, options?: ChainOptions): Builder => {
    const root = new Root({});
    if (typeof makeHelper !== "function") {
      throw new TypeError(
        `${root.$table.name} is immutable: give it a function that makes a helper.`,
      );
    }
    root.$context = { ...options, root, makeHelper, finished: false } as Origin;
    return root;
  };
  return Object.assign(withVariants(start, Root, tables), {
    factory:
      (makeHelper: Helper[string], options?: ChainOptions) =>
      (...args: unknown[]) =>
        start(() => makeHelper(...args), options),
    run(callback: Callback, makeHelper: unknown, options?: ChainOptions): unknown {
      const root = start(makeHelper, options);
      const value = callback(root);
      const isOpen = value instanceof Builder;
      if (isOpen ? value.$table.staysOpen : originOf(root).finished) return value;
      refuseUnfinished(isOpen ? value : root, value);
    },
  });
}
