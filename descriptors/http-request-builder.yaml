# yaml-language-server: $schema=../generator/schema/descriptor.schema.json
name: Http
start: request
package: "@acme/http-request-builder"
description: Starts an HTTP request. The verb decides whether it may have a body.
cloneable: true
compact: true

imports:
  ../options.js:
    - AfterHook
    - AgentOptions
    - AllowedStatuses
    - BeforeHook
    - BodyData
    - Bytes
    - ErrorHook
    - Fetch
    - HeaderValue
    - Named
    - PartValue
    - QueryValue
    - RetryOptions
    - Shaped
  ../path-params.js: [ParamName, ParamValues, Placeholders]
  ../standard-schema.js: [JsonOf, OptionalSchema]

methods:
  get:
    description: |-
      Starts a GET request, which has no body.

      ```ts
      await api.get("/users/7").sendJson(); // { id: 7, name: "Ada" }
      ```
    typeParams: &literal Url extends string | URL
    params: &target { url: Url }
    last: true
    opens: Request<Placeholders<Url>>
  head:
    description: Starts a HEAD request, which has no body.
    typeParams: *literal
    params: *target
    last: true
    opens: Request<Placeholders<Url>>
  delete:
    description: Starts a DELETE request, which has no body.
    typeParams: *literal
    params: *target
    last: true
    opens: Request<Placeholders<Url>>
  options:
    description: Starts an OPTIONS request, which has no body.
    typeParams: *literal
    params: *target
    last: true
    opens: Request<Placeholders<Url>>
  post:
    description: |-
      Starts a POST request, which may have one body.

      ```ts
      await api.post("/users").json({ name: "Ada" }).send(); // a Response
      ```
    typeParams: *literal
    params: *target
    last: true
    opens: BodyRequest<Placeholders<Url>>
  put:
    description: Starts a PUT request, which may have one body.
    typeParams: *literal
    params: *target
    last: true
    opens: BodyRequest<Placeholders<Url>>
  patch:
    description: Starts a PATCH request, which may have one body.
    typeParams: *literal
    params: *target
    last: true
    opens: BodyRequest<Placeholders<Url>>
  method:
    description: >-
      Starts a request with any method, sent in upper case, and allows a body whatever the method.
      Only Node can send a body with GET or HEAD.
    typeParams: *literal
    params: { name: string, url: Url }
    last: true
    opens: BodyRequest<Placeholders<Url>>

blocks:
  Request:
    description: A request without a body.
    typeParams: Names = string
    methods:
      param:
        description: |-
          Fills `{name}` in the URL. The value is encoded, so it stays one path segment.

          ```ts
          api.get("/files/{name}").param("name", "a/b"); // GET /files/a%2Fb
          ```
        # As a default, `Names` is not compared, so requests to different URLs stay assignable.
        typeParams: Name extends string, Known = Names
        params: { name: "ParamName<Known, Name>", value: string | number | bigint }
      pathParams:
        description: |-
          Fills every placeholder at once. If the URL is a literal, a missing one does not compile.

          ```ts
          api.get("/{team}/users/{id}").pathParams({ team: "red", id: 7 }); // GET /red/users/7
          ```
        typeParams: Known = Names
        params: { values: ParamValues<Known> }
        contract: optional
      query:
        description: |-
          Adds to the query string. An array repeats the name, `undefined` adds nothing, and `null`
          drops the client's default.

          ```ts
          api.get("/seeds").query({ tag: ["a", "b"], page: 2 }); // GET /seeds?tag=a&tag=b&page=2
          ```
        # Only the last is generic, so the others can be called on what `api[verb](url)` gives.
        typeParams: _Shape = never
        overloads:
          - { name: string, value: QueryValue }
          - { fields: Named<QueryValue> | undefined }
          - { fields: "Shaped<_Shape, QueryValue> | undefined" }
      header:
        description: >-
          Sets a header, replacing an earlier value. `undefined` changes nothing, and `null` drops
          the header, a client's default included.
        params: { name: string, value: HeaderValue }
      headers:
        description: Sets several headers, each as `header` does.
        typeParams: Shape = never
        params: { fields: "Shaped<Shape, HeaderValue> | undefined" }
      accept:
        description: Sets the `accept` header.
        params: { mediaType: string | undefined }
        atMost: 1
      bearer:
        description: |-
          Sends a token. `undefined` changes nothing, and `null` drops the client's credentials.

          ```ts
          api.get("/me").bearer("t0ken"); // authorization: Bearer t0ken
          ```
        params: { token: string | null | undefined }
        group: credentials
        atMost: 1
      basic:
        description: Sends basic credentials, encoded as UTF-8.
        params: { user: string | undefined, password: string | undefined }
        group: credentials
        atMost: 1
      timeout:
        description: >-
          Limits each attempt, the reply's body included, and fails it with `TimeoutError`. `null`
          drops the client's default.
        params: { ms: number | null | undefined }
        atMost: 1
      signal:
        description: Stops the request, or the wait for a retry, with the signal's reason.
        params: { signal: AbortSignal | undefined }
        atMost: 1
      retry:
        description: |-
          Tries up to `count` more times, with back-off, after a network error, a timeout or a
          status that may pass. POST and PATCH also need the option `idempotent`.

          ```ts
          await api.get("/report").retry(2).send(); // sent at most three times
          ```
        params: { count: number | undefined, options?: RetryOptions }
        atMost: 1
      allowStatus:
        description: Takes these statuses as replies, where they would reject with `HttpError`.
        params: { statuses: AllowedStatuses | undefined }
        atMost: 1
      before:
        description: Adds a hook that runs before each attempt. `null` drops the hooks so far.
        params: { hook: BeforeHook | null | undefined }
      after:
        description: Adds a hook that runs on each reply. `null` drops the hooks so far.
        params: { hook: AfterHook | null | undefined }
      onError:
        description: >-
          Adds a hook that gets the `RequestError` that the request ends with, and may give another
          error to throw. `null` drops the hooks so far.
        params: { hook: ErrorHook | null | undefined }
        contract: optional
      fetch:
        description: Sends through this function. `null` goes back to the platform's `fetch`.
        params: { fetch: Fetch | null | undefined }
        atMost: 1
      fetchOptions:
        description: Passes options such as `credentials`, `cache` or `redirect` on to `fetch`.
        params: { options: AgentOptions | undefined }
        atMost: 1
      build:
        description: >-
          Gives the platform's `Request` and sends nothing. Its timeout starts now; retries, hooks
          and the status check belong to sending, and do not apply.
        last: true
        returns: Request
      send:
        description: |-
          Sends the request. A reply outside 2xx rejects with `HttpError`.

          ```ts
          (await api.delete("/users/7").send()).status; // 204
          ```
        last: true
        returns: Promise<Response>
      sendJson:
        description: |-
          Sends the request and parses the reply as JSON. A Standard Schema validates and types it; a
          type argument only types it. An empty reply, such as a 204, reads as `undefined`.

          ```ts
          await api.get("/users/7").sendJson(User); // { id: 7, name: "Ada" }
          await api.get("/users").sendJson<User[]>();
          ```
        typeParams: Type = unknown, Schema extends OptionalSchema = OptionalSchema
        params: { schema?: Schema }
        last: true
        returns: Promise<JsonOf<Type, Schema>>
      sendText:
        description: |-
          Sends the request and reads the reply as UTF-8 text.

          ```ts
          await api.get("/health").sendText(); // "ok"
          ```
        last: true
        returns: Promise<string>
        contract: optional
      sendBytes:
        description: Sends the request and reads the reply into a `Uint8Array`.
        last: true
        returns: Promise<Bytes>
        contract: optional
      sendBlob:
        description: Sends the request and reads the reply into a `Blob` of its content type.
        last: true
        returns: Promise<Blob>
        contract: optional

  BodyRequest:
    description: A request that may have one body.
    typeParams: Names = string
    mixins: [Request<Names>, Body]
    methods: {}

  Body:
    methods:
      json:
        description: |-
          Sends the value as JSON; `0`, `false` and `null` too.

          ```ts
          api.post("/users").json({ name: "Ada" }); // {"name":"Ada"}, as application/json
          ```
        params: { value: unknown }
        group: content
        atMost: 1
      text:
        description: Sends plain text as UTF-8.
        params: { text: string }
        group: content
        atMost: 1
      form:
        description: |-
          Sends the fields as `application/x-www-form-urlencoded`.

          ```ts
          api.post("/login").form({ user: "ada", keep: true }); // user=ada&keep=true
          ```
        typeParams: Shape = never
        params: { fields: "Shaped<Shape, QueryValue>" }
        group: content
        atMost: 1
      multipart:
        description: Sends fields and files as `multipart/form-data`.
        typeParams: Shape = never
        params: { fields: "Shaped<Shape, PartValue>" }
        group: content
        atMost: 1
      body:
        description: >-
          Sends bytes or a stream. A stream can be read only once, so to allow retries pass a
          function that opens it.
        params: { data: BodyData | (() => BodyData) }
        group: content
        atMost: 1
      contentType:
        description: Sets the `content-type` header, in place of the one that the body implies.
        params: { mediaType: string | undefined }
        atMost: 1
      contentLength:
        description: States a stream's length, so that it is not sent in chunks. Browsers ignore it.
        params: { bytes: number | undefined }
        atMost: 1
