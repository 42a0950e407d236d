// A mutable chain whose helper may return promises. Calls wait in a queue until a value is needed.

import { Builder, watch } from "./base-builder.js";
import type { BlockTable } from "./block-table.js";
import { fill } from "./callback-blocks.js";
import { $refuse, announce, Playback, settling, type Call } from "./playback.js";
import type { ChainOptions } from "./protocol.js";
import { withVariants, type BlockClass, type Start } from "./runtime.js";

interface Queue extends ChainOptions {
  readonly playback: Playback;
  /** The calls that no query or ending has taken yet. */
  calls: Call[];
  /** Settles once the calls taken so far are played. After a failure it stays rejected. */
  played: Promise<unknown>;
}

function queueOf(builder: Builder): Queue {
  return builder.$context as Queue;
}

function accept(call: Call): Call {
  queueOf(call.builder).playback.requireSupport(call);
  return announce(call);
}

export function record<Self extends Builder>(
  builder: Self,
  method: string,
  args: unknown[],
  ...opens: Builder[]
): Self {
  queueOf(builder).calls.push(accept({ builder, method, args, opens }));
  return builder;
}

export function recordFilled<Self extends Builder>(
  builder: Self,
  method: string,
  args: unknown[],
  child: Builder,
  callback: unknown,
): Self {
  const queue = queueOf(builder);
  const { calls } = queue;
  const before = calls.push(accept({ builder, method, args, opens: [child], fills: true })) - 1;
  try {
    fill(builder, method, child, callback);
  } catch (error) {
    // The helper hears nothing of a failed callback, unless a query inside it has played the start.
    if (queue.calls === calls) calls.length = before;
    else queue.calls.push(settling(child, false));
    throw error;
  }
  queue.calls.push(settling(child, true));
  return builder;
}

function play(queue: Queue): Promise<unknown> {
  const { calls, playback } = queue;
  queue.calls = [];
  return (queue.played = queue.played.then(() => playback.playInTurn(calls)));
}

/** A query changes nothing, so the chain can go on after it has failed. */
export function query(builder: Builder, method: string, args: unknown[]): Promise<unknown> {
  const queue = queueOf(builder);
  const call = accept({ builder, method, args });
  const ready = play(queue);
  const answer = ready.then(() => queue.playback.send(call));
  const wait = (): Promise<unknown> => ready;
  queue.played = answer.then(wait, wait);
  // The caller hears of a failure, through a promise that nothing here has handled.
  queue.played.catch(() => undefined);
  return answer.then();
}

/** Ends a block with the value of its last call. A callback's block has nobody to give it to. */
export function result(builder: Builder): unknown {
  const parent = builder.$end();
  return parent && !(parent instanceof Builder) ? parent : play(queueOf(builder));
}

export function deferred(): void {
  Object.assign(Builder.prototype, { $refuse });
}

export function entry(Root: BlockClass, tables: readonly BlockTable[]): unknown {
  const start: Start = (helper, options) => {
    const root = new Root({});
    const playback = new Playback(root, helper);
    const queue: Queue = { ...options, playback, calls: [], played: Promise.resolve() };
    return watch(root, queue);
  };
  return withVariants(start, Root, tables);
}
