import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { generate } from "../harness/commands.js";
import { inScratchFolder } from "../harness/scratch-folder.js";
import { under, type Comparison } from "../report/comparison.js";
import { longChain } from "../work/long-chain.js";

const KB = 1000;

export async function measure(): Promise<Comparison[]> {
  return [
    ...(await compare("createDocument", "@acme/xhtml-builder", 4 * KB, ["fast-xml-builder"])),
    ...(await compare("request", "@acme/http-request-builder", 5 * KB, ["wretch", "ofetch", "ky"])),
    ...(await compare("createClient", "@acme/http-request-builder", 5 * KB, [])),
    await compactModule(),
  ];
}

async function compare(entry: string, sdk: string, budget: number, peers: string[]) {
  const ours = [await gzippedSize(entry, sdk)];
  const line = { work: `Bundle of \`${entry}\``, unit: "bytes", ours } as const;
  const lines: Comparison[] = [{ ...line, against: "budget", theirs: [budget], target: under(1) }];
  for (const peer of peers) {
    // ofetch has no default export.
    const theirs = [await gzippedSize(peer === "ofetch" ? peer : "default", peer)];
    lines.push({ ...line, against: peer, theirs });
  }
  return lines;
}

async function compactModule(): Promise<Comparison> {
  const { descriptor } = longChain(30, "");
  const sizeOf = (compact: boolean) =>
    inScratchFolder(async (folder) => {
      await writeFile(join(folder, "long.json"), JSON.stringify({ ...descriptor, compact }));
      await generate(join(folder, "long.json"), join(folder, "src"));
      return [await gzippedSize("create", join(folder, "src/index.ts"))];
    });
  const [ours, theirs] = [await sizeOf(true), await sizeOf(false)];
  return {
    work: "Generated code for thirty methods, with `compact`",
    unit: "bytes",
    ours,
    against: "without it",
    theirs,
  };
}

/** One export of a package, bundled for browsers and minified. */
async function gzippedSize(name: string, from: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${name} } from ${JSON.stringify(from)};`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  return gzipSync(outputFiles.map(({ text }) => text).join(""), { level: 9 }).length;
}
