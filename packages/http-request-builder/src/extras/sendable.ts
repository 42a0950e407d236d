import { attempts, type Attempt } from "../attempt.js";
import type { BeforeHook, OutgoingRequest } from "../options.js";

/** A request that lacks only its ending. */
export interface Sendable {
  before(hook: BeforeHook): {
    send(): Promise<Response>;
    sendJson(): Promise<unknown>;
  };
}

export interface Observed {
  readonly chain: ReturnType<Sendable["before"]>;
  /** `undefined` if the chain has a helper from elsewhere. */
  readonly attempt: () => Attempt | undefined;
}

/**
 * Adds a hook to the chain, through which its latest attempt can be seen.
 * `streamType` is the media type of a reply that is read as it comes.
 */
export function observe(name: string, chain: Sendable, streamType?: string): Observed {
  if (typeof (chain as Partial<Sendable> | undefined)?.before !== "function") {
    throw new TypeError(`${name}() takes a request without its ending, such as api.get(url)`);
  }
  let latest: OutgoingRequest | undefined;
  return {
    chain: chain.before((request) => {
      latest = request;
      if (!streamType) return;
      if (!choseAccept(request)) request.headers.set("accept", streamType);
      const attempt = attempts.get(request);
      if (attempt) attempt.streamed = true;
    }),
    attempt: () => latest && attempts.get(latest),
  };
}

/** Whether the request or a hook has set `accept`. A client's default is for its ordinary replies. */
function choseAccept(request: OutgoingRequest): boolean {
  const draft = attempts.get(request)?.draft;
  const usual = draft?.client?.headersFor(request.url).get("accept") ?? null;
  return !!draft?.headers.has("accept") || request.headers.get("accept") !== usual;
}
