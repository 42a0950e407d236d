import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { loggingHelper } from "../../../../test/logging-helper.js";
import { SCALE, SEED } from "../../../../test/random-apis.js";
import { randomDescriptor } from "../../../../test/random-descriptor.js";
import { methodsOf, type RawBlock } from "../../../../test/reference-interpreter.js";
import { Sandbox } from "../../../../test/sandbox.js";

const INSPECT = Symbol.for("fluentgen.inspect");
const PARAMS = [{}, {}, { text: "string" }, { any: "unknown", "count?": "number | null" }];
const VALUES = ["a", "a", 1, null, undefined];

const sandbox = new Sandbox();

/** The block with parameters, and without what `compact` refuses. */
function flattened({ methods = {}, ...block }: RawBlock): RawBlock {
  const entries = Object.entries(methods).map(([name, method], at) => {
    const opens = method!.last ? [method!.opens].flat()[0] : undefined;
    const all = { ...method, select: undefined, opens, params: PARAMS[at % PARAMS.length] };
    return [name, JSON.parse(JSON.stringify(all))];
  });
  return { ...block, methods: Object.fromEntries(entries) };
}

/** Only the rules that need no facts. */
function onceAndGroups({ methods = {}, mixins }: RawBlock): RawBlock {
  const entries = Object.entries(methods).map(([name, method]) => {
    const { last, returns, opens, params, group } = method!;
    const atMost = last || returns ? undefined : 1;
    return [name, JSON.parse(JSON.stringify({ last, returns, opens, params, group, atMost }))];
  });
  return { ...(mixins && { mixins }), methods: Object.fromEntries(entries) };
}

const apis: { name: string; descriptor: any; usual?: any; compact?: any }[] = [];

beforeAll(async () => {
  const samples = fc.sample(randomDescriptor, { seed: SEED, numRuns: 130 * SCALE });
  for (const [at, { blocks = {}, ...root }] of samples.entries()) {
    const rework = (block: RawBlock) =>
      at % 5 ? flattened(block) : onceAndGroups(flattened(block));
    const others = Object.entries(blocks).map(([name, block]) => [name, rework(block)]);
    const descriptor = {
      ...rework(root),
      name: "Root",
      cloneable: true,
      blocks: Object.fromEntries(others),
    };
    const name = `api${at}`;
    const { errors } = await sandbox.tryGenerate(`${name}c`, { ...descriptor, compact: true });
    if (errors.length > 0) continue;
    await sandbox.generate(name, descriptor);
    apis.push({ name, descriptor });
  }
  const lines = apis.flatMap(({ name }) =>
    [name, `${name}c`].map((each) => `export { create as ${each} } from "./${each}/index.js";`),
  );
  const starts = await sandbox.load(sandbox.program(lines.join("\n")));
  for (const api of apis)
    Object.assign(api, { usual: starts[api.name], compact: starts[`${api.name}c`] });
});

/** Makes random calls, legal or not, on any builder so far. Gives all that could be observed. */
function play(create: any, descriptor: any, numbers: number[]): unknown[] {
  let drawn = 0;
  const draw = (size: number) => numbers[drawn++ % numbers.length]! % size;
  const pick = <T>(items: readonly T[]) => items[draw(items.length)]!;
  const seen: any[] = [];
  const tables = create[Symbol.for("fluentgen.blocks")];
  const methods = new Map<string, any>(
    tables.flatMap(({ name }: any) => [...methodsOf(descriptor, name)]),
  );
  const overrides = {
    $clone: () => loggingHelper(descriptor, seen, overrides, copied),
    ...(draw(4) === 0 && { [pick([...methods.keys(), "$clone"])]: undefined }),
  };
  let copied = "Root";
  const builders: any[] = [];

  function call(builder: any): unknown {
    const { allowed, block } = builder[INSPECT]();
    const name =
      draw(4) > 0 && allowed.length > 0 ? pick<string>(allowed) : pick([...methods.keys()]);
    const { params } = methodsOf(descriptor, block).get(name) ?? methods.get(name);
    return builder[name](...Object.keys(params).map(() => pick(VALUES)));
  }
  const piece = (builder: any) =>
    pick([
      call,
      call,
      call,
      () => builder,
      () => undefined,
      () => pick(builders),
      () => Promise.resolve(),
    ])(builder);
  const actions = [
    ...Array.from({ length: 6 }, () => call),
    (builder: any) =>
      builder.$if(pick([true, false, Promise.resolve()]), piece, pick([piece, undefined])),
    (builder: any) => builder.$each([1, 2], piece),
    (builder: any) => builder.$call(piece),
    (builder: any) => ((copied = builder[INSPECT]().block), builder.$clone()),
  ];

  function attempt(action: () => any): void {
    try {
      const result = action();
      if (result?.[INSPECT] && !builders.includes(result)) builders.push(result);
      seen.push(result?.[INSPECT] ? builders.indexOf(result) : typeof result);
    } catch (error: any) {
      seen.push({ ...error, message: error.message });
    }
    seen.push(builders.map((builder) => ({ ...builder[INSPECT](), table: undefined })));
  }

  const listeners = [(heard: unknown) => seen.push(heard)];
  const body = (root: any) => {
    builders.push(root);
    for (let left = draw(14); left > 0; left--) {
      attempt(() => pick(actions)(draw(5) ? builders.at(-1) : pick(builders)));
    }
    return pick([root, Promise.resolve()]);
  };
  attempt(() =>
    create.run(
      body,
      loggingHelper(descriptor, seen, overrides),
      draw(2) ? { listeners } : undefined,
    ),
  );
  return seen;
}

test("the random descriptors use every rule that a compact API may have", () => {
  const texts = apis.map(({ descriptor }) => JSON.stringify(descriptor));
  for (const key of "atLeast atMost exactly group after requiredWith order opens returns".split(
    " ",
  )) {
    expect(texts.filter((text) => text.includes(`"${key}"`)).length, key).toBeGreaterThan(3);
  }
});

test("a compact API does all that the usual one does, with the same errors", () => {
  const draws = fc.array(fc.noBias(fc.nat(99_999)), { minLength: 150, maxLength: 150 });
  const programs = fc.sample(draws, { seed: SEED, numRuns: 15 * SCALE });
  const codes = new Set();
  for (const { descriptor, usual, compact } of apis) {
    for (const numbers of programs) {
      const expected = play(usual, descriptor, numbers);
      expect(play(compact, descriptor, numbers), JSON.stringify(descriptor)).toEqual(expected);
      for (const each of expected) codes.add((each as any)?.code);
    }
  }
  expect([...codes].filter(Boolean).sort()).toEqual(
    "bad-argument bad-callback illegal-call unfinished unsupported".split(" "),
  );
});

test("its tables tell tools the same", () => {
  const told = (create: any) =>
    create[Symbol.for("fluentgen.blocks")].map(({ name, methods, gives, cloneable }: any) => [
      name,
      Object.keys(methods),
      gives,
      cloneable,
    ]);
  for (const { usual, compact } of apis) expect(told(compact)).toEqual(told(usual));
});
