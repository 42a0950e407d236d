import { closeBodies, withoutQueries } from "#transport";
import { untilAborted, type Deadline } from "./deadline.js";
import { discard, discardSoon } from "./discard.js";
import type { Draft } from "./draft.js";
import { NetworkError, type HttpError } from "./errors.js";
import type { Fetch, OutgoingRequest } from "./options.js";

/** What sending knows about one attempt, beyond what hooks are shown. */
export interface Attempt {
  readonly draft: Draft;
  readonly request: OutgoingRequest;
  /** The bodies that the request has had. Those that are streams are closed when it is over. */
  readonly bodies: unknown[];
  /** The replies that hooks have replaced. */
  readonly replaced: Response[];
  /** Whether the request was already sent again for fresh credentials. */
  readonly resent: boolean;
  /** Asks for it to be sent again at once, whatever its method. */
  resend?: boolean;
  /** Cleared when sending again could not help, or would be for a failure of local code. */
  retryable?: boolean;
  /** Goes around each call of `fetch`. */
  wrapFetch?: (fetch: Fetch) => Fetch;
  /** Whether the reply is wanted as it comes. */
  streamed?: boolean;
  deadline?: Deadline | undefined;
  /** Aborts on the timeout, or with the caller's signal. */
  signal?: AbortSignal | undefined;
  /** The reply, as the hooks so far have left it. */
  response?: Response;
  /** Whether the caller got the reply as the result. */
  handedOver?: boolean;
  /** Whether an error may bring the reply to the caller. */
  kept?: boolean;
  /** The error for the reply's status. */
  rejection?: HttpError;
  /** Whether all of the reply's body has arrived. */
  drained?: boolean;
  /** The transport's own failure, as against that of a request that a hook made. */
  failure?: NetworkError;
  /** What local code threw while the transport ran. It is no `NetworkError`. */
  fault?: { readonly error: unknown };
}

/** How the package's own hooks find the attempt. A request without `before` hooks has no entry. */
export const attempts = new WeakMap<OutgoingRequest, Attempt>();

/** Waits for the transport, and names its failure. */
export function overNetwork<Value>(attempt: Attempt, work: Promise<Value>): Promise<Value> {
  return untilAborted(work, attempt.signal).catch((cause: unknown) => {
    attempt.signal?.throwIfAborted();
    if (attempt.fault) throw attempt.fault.error;
    throw (attempt.failure = new NetworkError(attempt.request, withoutQueries(cause)));
  });
}

/** Releases all that the attempt holds and the caller did not get. */
export function closeAttempt(attempt: Attempt): void {
  const { response, handedOver, kept } = attempt;
  // The caller may yet read an error's reply, or read a replaced one through its replacement.
  const release = handedOver || kept ? discardSoon : discard;
  if (response && !handedOver && !attempt.drained) release(response);
  attempt.replaced.forEach(release);
  attempt.bodies.push(attempt.request.body);
  closeBodies(attempt);
  attempt.deadline?.release(response);
}
