import { attempts } from "../attempt.js";
import { refuse } from "../errors.js";
import { isStream } from "../kind.js";
import type { Auth, OutgoingRequest } from "../options.js";

type Token = string | null | undefined;

export interface RefreshOptions {
  /** The token to begin with, or a function that reads the stored one before each attempt. */
  readonly token?: Token | (() => Token | Promise<Token>);
  /**
   * Gets a new token, or gives `null` if it has renewed a session that needs none, such as a
   * cookie's. What it throws fails the requests that wait for it.
   */
  readonly refresh: () => string | null | Promise<string | null>;
}

/** The time in which one token is in use. All requests sent in it share one refresh. */
interface Round {
  readonly token: Token;
  refreshed?: Promise<void>;
}

/**
 * Sends a bearer token to a client's own origin. On a 401 it gets a new one, once for all requests
 * that had the old one, and sends each of them once more.
 *
 * @example
 * const api = createClient({ baseUrl, auth: refreshingToken({ token, refresh: signIn }) });
 */
export function refreshingToken({ token, refresh }: RefreshOptions): Auth {
  const isToken = token === undefined || token === null || /^(string|function)$/.test(typeof token);
  if (!isToken || typeof refresh !== "function") {
    throw new TypeError(
      "refreshingToken() takes { token?: string or function, refresh: function }",
    );
  }
  const sentIn = new WeakMap<OutgoingRequest, Round>();
  let round: Round = { token: undefined };
  let stored: Token;
  let insideRefresh = false;

  /** A token that was stored meanwhile, by another tab or a new sign-in, takes over. */
  async function currentRound(): Promise<Round> {
    const latest = typeof token === "function" ? await token() : token;
    if (latest !== stored && latest !== round.token) round = { token: latest };
    stored = latest;
    return round;
  }

  async function renew(stale: Round, request: OutgoingRequest): Promise<void> {
    let fresh = stale.token;
    try {
      const given: unknown = await callRefresh();
      if (given !== null && (typeof given !== "string" || !given)) {
        refuse(request, "refresh() must give the new token, or null");
      }
      fresh = given;
    } finally {
      // Also after a failure, so that a later request tries afresh.
      if (round === stale) round = { token: fresh };
    }
  }

  /** A request that `refresh` starts through the same client must not wait for `refresh`. */
  function callRefresh(): unknown {
    insideRefresh = true;
    try {
      return refresh();
    } finally {
      insideRefresh = false;
    }
  }

  return {
    async before(request) {
      if (attempts.get(request)?.draft.headers.has("authorization")) return;
      const mayRefresh = !insideRefresh;
      const used = await currentRound();
      if (mayRefresh) sentIn.set(request, used);
      if (!used.token) return;
      // `Headers` would quote the token in its error.
      if (typeof used.token !== "string" || /[^ -~]/.test(used.token)) {
        refuse(request, "the token must be one line of ASCII text");
      }
      request.headers.set("authorization", `Bearer ${used.token}`);
    },

    async after({ status }, request) {
      const attempt = attempts.get(request);
      const used = sentIn.get(request);
      if (status !== 401 || !attempt || !used || attempt.resent) return;
      if (used === (await currentRound())) used.refreshed ??= renew(used, request);
      await used.refreshed;
      attempt.resend = !isStream(attempt.draft.body);
    },
  };
}
