// How listeners and tools hear of a chain.

/** A call that passed its checks and is on its way to the helper. */
export interface ChainCall {
  readonly block: string;
  readonly method: string;
  readonly args: readonly unknown[];
}

/** Sees each call before the helper does. If it throws, the call is not made. */
export type ChainListener = (call: ChainCall) => void;

export interface ChainOptions {
  readonly listeners?: readonly ChainListener[] | undefined;
}

// Set by tools that report abandoned chains. Read once, so that it costs nothing when unset.
export const onBlock = (globalThis as Record<symbol, unknown>)[Symbol.for("fluentgen.onBlock")] as
  ((builder: object, opener?: object) => void) | undefined;
