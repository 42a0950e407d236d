import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { generate } from "../harness/commands.js";
import { race, type Contender } from "../harness/race.js";
import { inScratchFolder } from "../harness/scratch-folder.js";
import { atMost, type Comparison } from "../report/comparison.js";
import { longChain } from "../work/long-chain.js";
import { makeShipment, PlainBuilder, ShipmentFiller, type Shipment } from "../work/shipments.js";

const INPUTS = Array.from({ length: 1_000 }, (_, index) => makeShipment(index));

const against = "by hand, no checks";

interface GeneratedApi {
  ship: (helper: ShipmentFiller) => PlainBuilder;
}

type LongChainModule = Record<"ours" | "plain", Contender> & { inputs: unknown };

/** Compiles file by file, as the SDKs are. */
async function compile(descriptor: string, folder: string): Promise<void> {
  await generate(descriptor, join(folder, "src"));
  const outdir = join(folder, "dist");
  await build({ entryPoints: [join(folder, "src/*.ts")], outdir, target: "es2022" });
}

async function loadShipmentApi(folder: string): Promise<GeneratedApi> {
  await compile(join(import.meta.dirname, "../../fixtures/shipment.yaml"), folder);
  return (await import(pathToFileURL(join(folder, "dist/index.js")).href)) as GeneratedApi;
}

async function loadLongChain(folder: string, compact = false): Promise<LongChainModule> {
  const { descriptor, program } = longChain(30, "./dist/index.js");
  await writeFile(join(folder, "long.json"), JSON.stringify({ ...descriptor, compact }));
  await writeFile(join(folder, "program.js"), program);
  await compile(join(folder, "long.json"), folder);
  return (await import(pathToFileURL(join(folder, "program.js")).href)) as LongChainModule;
}

export async function measure(): Promise<Comparison[]> {
  return [await tenCalls(), await thirtyCalls(), await compactCalls()];
}

/** More than V8 inlines into one function, so the builder is allocated and most calls are made. */
async function thirtyCalls(): Promise<Comparison> {
  const { inputs, ...contenders } = await inScratchFolder(loadLongChain);
  const schedule = { count: 50_000, warmUps: 20, rounds: 101 };
  const { ours, plain } = await race({ contenders, reference: () => inputs, ...schedule });
  return { work: "Thirty calls that fill an object", unit: "ms", ours, against, theirs: plain };
}

async function compactCalls(): Promise<Comparison> {
  const { inputs, ours } = await inScratchFolder((folder) => loadLongChain(folder, true));
  const { ours: theirs } = await inScratchFolder(loadLongChain);
  const schedule = { count: 50_000, counts: { ours: 2_000 }, warmUps: 20, rounds: 41 };
  const samples = await race({
    contenders: { ours, theirs },
    reference: () => inputs,
    ...schedule,
  });
  return {
    work: "The thirty calls, with `compact`",
    unit: "ms",
    against: "without it",
    ...samples,
  };
}

async function tenCalls(): Promise<Comparison> {
  const { ship } = await inScratchFolder(loadShipmentApi);
  // The loop is written twice: a shared one would see two kinds of builder, and slow both.
  // Results are kept, so they must be built; each for 1,000 turns only, or the time would be the
  // garbage collector's and hide the difference.
  const contenders = {
    ours: (count: number) => {
      const kept = new Array<Shipment>(INPUTS.length);
      for (let done = 0; done < count; done++) {
        const slot = done % INPUTS.length;
        const input = INPUTS[slot] as Shipment;
        kept[slot] = ship(new ShipmentFiller())
          .id(input.id)
          .recipient(input.recipient)
          .street(input.street)
          .city(input.city)
          .postcode(input.postcode)
          .grams(input.grams)
          .cents(input.cents)
          .express(input.express)
          .note(input.note)
          .build();
      }
      return kept;
    },
    plain: (count: number) => {
      const kept = new Array<Shipment>(INPUTS.length);
      for (let done = 0; done < count; done++) {
        const slot = done % INPUTS.length;
        const input = INPUTS[slot] as Shipment;
        kept[slot] = new PlainBuilder()
          .id(input.id)
          .recipient(input.recipient)
          .street(input.street)
          .city(input.city)
          .postcode(input.postcode)
          .grams(input.grams)
          .cents(input.cents)
          .express(input.express)
          .note(input.note)
          .build();
      }
      return kept;
    },
  };
  const { ours, plain } = await race({
    contenders,
    reference: () => INPUTS,
    count: 200_000,
    warmUps: 20,
    rounds: 101,
  });
  const work = "Ten calls that fill an object";
  return { work, unit: "ms", ours, against, theirs: plain, target: atMost(1.25) };
}
