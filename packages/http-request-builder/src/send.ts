import { checkSendable, transport } from "#transport";
import { attempts, closeAttempt, overNetwork, type Attempt } from "./attempt.js";
import { checkBody } from "./body.js";
import { startDeadline, untilAborted } from "./deadline.js";
import type { Draft } from "./draft.js";
import { refuse, RequestError } from "./errors.js";
import { isResponse, kindOf } from "./kind.js";
import type { OutgoingRequest } from "./options.js";
import { prepare } from "./prepare.js";
import { checkSchema } from "./read-json.js";
import { backOff, mayRetry, RETRY_STATUSES } from "./retry.js";
import { keepForError, statusError } from "./status-error.js";

/** The method of `Response` that reads the body, within the attempt's timeout and retries. */
type Format = "text" | "arrayBuffer" | "blob";

/** Sends until a reply is accepted. It gives the reply, or its body as `convert` leaves it. */
export async function send<Result>(
  draft: Draft,
  format?: Format,
  convert: (body: never, request: OutgoingRequest) => Result | Promise<Result> = (body) => body,
): Promise<Result> {
  const { allowStatus, retry, signal } = draft;
  checkSchema(draft, draft.schema);
  // Sending again for fresh credentials does not count as a try.
  for (let number = 1, tries = 1; ; number++) {
    signal?.throwIfAborted();
    const request = prepare(draft, number);
    const bodies = [request.body];
    const attempt: Attempt = { draft, request, bodies, replaced: [], resent: number > tries };
    try {
      const response = await exchange(attempt, tries);
      if (attempt.resend) continue;

      const { ok, status } = response;
      const listed = attempt.retryable && (retry?.statuses ?? RETRY_STATUSES).includes(status);
      if (
        !listed ||
        (retry?.when && !(await approves(attempt, await statusError(attempt, response))))
      ) {
        if (!ok && allowStatus !== "any" && !allowStatus?.includes(status)) {
          throw attempt.rejection ?? (await statusError(attempt, response));
        }
        if (!format) {
          attempt.handedOver = true;
          return attempt.response as Result;
        }
        const body = await readBody(attempt, format);
        // The reply is whole, so nothing after this is a reason to send again.
        attempt.drained = true;
        attempt.retryable = false;
        return await untilAborted(convert(body as never, request), attempt.signal);
      }
    } catch (error) {
      if (!(error instanceof RequestError) || signal?.aborted) throw error;
      const mayPass = error === attempt.failure || error === attempt.signal?.reason;
      if (!(mayPass && attempt.retryable && (await approves(attempt, error)))) {
        throw await report(attempt, error);
      }
    } finally {
      closeAttempt(attempt);
    }
    await backOff(draft, tries++, attempt.response);
  }
}

/** Sends one request between its hooks. */
async function exchange(attempt: Attempt, tries: number): Promise<Response> {
  const { draft, request } = attempt;
  for (const hook of draft.before) {
    attempts.set(request, attempt);
    const result: unknown = await untilAborted(hook(request), draft.signal);
    if (kindOf(result) === "Request") refuse(request, "a hook must change the request that it got");
  }
  checkBody(request);
  checkSendable(draft, request);

  attempt.retryable = mayRetry(draft, request.method, tries);
  attempt.deadline = startDeadline(draft, request);
  attempt.signal = attempt.deadline?.signal ?? draft.signal;
  attempt.response = await overNetwork(attempt, transport(attempt));
  for (const hook of draft.after) {
    let replacement: unknown;
    try {
      replacement = await untilAborted(hook(attempt.response, request), attempt.signal);
    } catch (error) {
      // A hook that judges replies itself often puts the reply into its own error.
      if (!attempt.signal?.aborted) await keepForError(attempt, attempt.response);
      throw error;
    }
    if (isResponse(replacement)) {
      if (replacement.body !== attempt.response.body) attempt.replaced.push(attempt.response);
      attempt.response = replacement;
    }
  }
  return attempt.response;
}

function readBody(attempt: Attempt, format: Format): Promise<unknown> {
  const response = attempt.response as Response;
  // Asking a stream takes microseconds on Node, and only the caller's own code can have read it.
  const { after, fetch } = attempt.draft;
  if ((after.length || fetch) && (response.bodyUsed || response.body?.locked)) {
    refuse(attempt.request, "the reply was already read; a hook must read a clone()");
  }
  // A body that a hook made may fail for reasons of its own.
  if (attempt.replaced.length) attempt.retryable = false;
  return overNetwork<unknown>(attempt, response[format]());
}

function approves({ draft, request }: Attempt, error: RequestError): unknown {
  const when = draft.retry?.when;
  return !when || untilAborted(when(error, request), draft.signal);
}

/** Each hook gets the original error, and the last `Error` that one gives is thrown. */
export async function report({ draft, request }: Attempt, error: RequestError): Promise<Error> {
  let thrown: Error = error;
  for (const hook of draft.onError) {
    const replacement: unknown = await untilAborted(hook(error, request), draft.signal);
    if (replacement instanceof Error) thrown = replacement;
  }
  return thrown;
}
