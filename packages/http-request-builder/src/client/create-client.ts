import { helperFrom, VERBS } from "../fetch-helper.js";
import type { HttpStart } from "../generated/index.js";
import type { HttpHelper } from "../helper-types.js";
import type { ClientOptions, GivenOptions } from "../options.js";
import { start } from "../request.js";
import { draftsFrom, readDefaults, type Defaults } from "./defaults.js";

/** Reusable: each verb starts a fresh chain. */
export type Client = Pick<HttpStart, (typeof VERBS)[number] | "method">;

/** What `createClient` makes. */
export interface ExtendableClient extends Client {
  /**
   * Makes another client, with these options over this one's. Hooks add up.
   *
   * @example
   * const admin = api.extend({ baseUrl: "admin", headers: { "x-role": "admin" } });
   * admin.get("/users"); // GET https://example.com/api/admin/users
   */
  extend<Headers = never, Query = never>(options: GivenOptions<Headers, Query>): ExtendableClient;
}

/**
 * Makes a client whose requests share defaults.
 *
 * @example
 * const api = createClient({ baseUrl, headers: { "x-api-key": key } });
 * const user = await api.get("/users/{id}").param("id", 7).sendJson(User);
 */
export function createClient<Headers = never, Query = never>(
  options: GivenOptions<Headers, Query>,
): ExtendableClient;
export function createClient(options?: ClientOptions): ExtendableClient;
export function createClient(options: GivenOptions = {}): ExtendableClient {
  return clientFrom(readDefaults(options));
}

/** The helper that sends through `fetch`. It holds only defaults, so many chains can share it. */
export function fetchHelper<Headers = never, Query = never>(
  options: GivenOptions<Headers, Query>,
): HttpHelper;
export function fetchHelper(options?: ClientOptions): HttpHelper;
export function fetchHelper(options: GivenOptions = {}): HttpHelper {
  return helperFrom(draftsFrom(readDefaults(options)));
}

function clientFrom(defaults: Defaults): ExtendableClient {
  const helper = helperFrom(draftsFrom(defaults));
  const client: Record<string, unknown> = {
    method: (...args: [string, string | URL]) => start(helper).method(...args),
    extend: (options: GivenOptions) => clientFrom(readDefaults(options, defaults)),
  };
  for (const verb of VERBS)
    client[verb] = (...args: [string | URL]) => start(helper)[verb](...args);
  return client as unknown as ExtendableClient;
}
