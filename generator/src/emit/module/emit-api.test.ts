import js from "@eslint/js";
import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { everyKey } from "../../../test/every-key.js";
import { loggingHelper } from "../../../test/logging-helper.js";
import { Sandbox } from "../../../test/sandbox.js";
import { SUPPORT_FILES } from "../../generated/support-files.js";

const sandbox = new Sandbox();
const outputs = new Map<string, Map<string, string>>();

const plain = {
  name: "Job",
  methods: {
    name: { params: { text: "string" }, exactly: 1 },
    note: {},
    peek: { returns: "string" },
    run: { last: true },
  },
};

beforeAll(async () => {
  for (const [name, descriptor] of Object.entries({ ...everyKey, plain })) {
    outputs.set(name, await sandbox.generate(name, descriptor));
  }
});

afterEach(() => vi.unstubAllGlobals());

test("a module has the run-time support for the keys that it uses, and no other", () => {
  const supportOf = (name: string) =>
    [...outputs.get(name)!.keys()]
      .filter((file) => file in SUPPORT_FILES && !file.startsWith("state"))
      .sort();
  const core = [
    "base-builder.ts",
    "block-table.ts",
    "chain-error.ts",
    "protocol.ts",
    "refusals.ts",
    "runtime.ts",
  ];
  expect(supportOf("plain")).toEqual(core);
  expect(supportOf("cloneable")).not.toContain("playback.ts");
  expect(supportOf("async")).not.toContain("immutable-chain.ts");
  expect(supportOf("compact").filter((file) => core.includes(file))).toEqual([
    "chain-error.ts",
    "protocol.ts",
  ]);
});

test("no files of a module import each other in a circle", () => {
  for (const files of outputs.values()) {
    const visit = (file: string, trail: string[]) => {
      expect(trail).not.toContain(file);
      for (const [, name] of files.get(file)!.matchAll(/ from "\.\/(.*)\.js";$/gm))
        visit(`${name}.ts`, [...trail, file]);
    };
    visit("classes.ts", []);
  }
});

test("every key compiles, and raises nothing under typescript-eslint's recommended rules", async () => {
  for (const name of outputs.keys()) expect(sandbox.errorsIn(name)).toEqual([]);
  const programs = [sandbox.service.getProgram()];
  const eslint = new ESLint({
    cwd: sandbox.folder,
    overrideConfigFile: true,
    overrideConfig: [
      js.configs.recommended,
      ...tseslint.configs.recommendedTypeChecked,
      { languageOptions: { parserOptions: { programs } } },
    ],
  });
  // A support file differs between modules only in its first line.
  const distinct = new Map(
    [...outputs].flatMap(([name, files]) =>
      [...files].map(([file, text]) => [text.replace(/.*/, ""), `${name}/${file}`] as const),
    ),
  );
  const results = await eslint.lintFiles([...distinct.values()]);
  expect(results).toHaveLength(distinct.size);
  const problems = results.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, ruleId }) => `${filePath.slice(sandbox.folder.length)}:${line} ${ruleId}`,
    ),
  );
  expect(problems).toEqual([]);
});

test("the lines of classes.ts fit in 100 columns, and each mask but the plainest has a comment", () => {
  for (const [name, files] of outputs) {
    const lines = files.get("classes.ts")!.split("\n");
    expect(lines.filter(({ length }) => length > 100)).toEqual([]);
    const masks = lines.filter((line) => /\$\d+ (& (?!3\b)|\|=|&=)/.test(line));
    expect(masks.length > 0).toBe(name !== "compact");
    expect(masks.filter((line) => !/\/[*/] \w/.test(line))).toEqual([]);
  }
});

test("a block with a start function of its own is the outermost of its chain", async () => {
  const descriptor = {
    name: "Page",
    methods: { part: { opens: "Part" }, done: { last: true } },
    blocks: { Part: { start: "part", methods: { text: {}, end: { last: true } } } },
  };
  await sandbox.generate("starts", descriptor);
  const { create, part } = await sandbox.load("starts/index.ts");
  const log: string[] = [];
  expect(
    part.run((b: any) => b.text().end(), loggingHelper(descriptor, log, {}, "Part")),
  ).toBeUndefined();
  expect(log).toEqual(["Part.text()", "Part.end()"]);
  const blocksOf = (start: any) =>
    start[Symbol.for("fluentgen.blocks")].map(({ name }: any) => name);
  expect([blocksOf(create), blocksOf(part)]).toEqual([
    ["Page", "Part"],
    ["Part", "Page"],
  ]);
});

test("tools hear of each block that is entered, filled or copied, unless builders are values", async () => {
  const onBlock = vi.fn();
  vi.stubGlobal(Symbol.for("fluentgen.onBlock"), onBlock);
  const nameOf = (builder: any) => builder?.[Symbol.for("fluentgen.inspect")]().table.name;
  const helper = (): object => loggingHelper(everyKey.cloneable as any, [], { $clone: helper });
  (await sandbox.load("immutable/index.ts")).create(helper).aside().part();
  (await sandbox.load("cloneable/index.ts")).create(helper()).aside().part().$clone();
  const flat = (): object => ({ skip: flat, $clone: flat });
  (await sandbox.load("compact/index.ts")).create(flat()).skip().$clone();
  expect(onBlock.mock.calls.map((args) => args.map(nameOf).join())).toEqual([
    "Report,",
    "Section,Report",
    "Section,Report",
    "Report,",
    "Section,Report",
    "Draft,",
    "Sent,Draft",
    "Sent,",
  ]);
});

test.each(["cloneable", "immutable", "async", "compact"])(
  "a refused promise that fails later is no unhandled rejection: %s",
  async (name) => {
    const { create } = await sandbox.load(`${name}/index.ts`);
    const start = create.factory(() => ({}));
    const failing = () => Promise.reject(new Error("late"));
    const unhandled = vi.fn();
    process.on("unhandledRejection", unhandled);
    expect(() => start().$if(true, failing)).toThrow("got a promise from its callback");
    expect(() => start().$each([1], failing)).toThrow("got a promise from its callback");
    await new Promise(setImmediate);
    process.off("unhandledRejection", unhandled);
    expect(unhandled).not.toHaveBeenCalled();
  },
);
