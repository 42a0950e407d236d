// Nx may skip a project's checks only if it knows of everything that the project's files use.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, matchesGlob, posix } from "node:path";
import { expect, test } from "vitest";
import { USER_ENV } from "../testing/end-to-end/test/sandbox.js";
import { filesToCheck, projectFolders } from "./files-to-check.mjs";
import { findWorkspaces, readManifest } from "./layout.mjs";
import { ROOT } from "./run.mjs";

const args = ["node_modules/nx/dist/bin/nx.js", "graph", "--file=stdout"];
const env = { ...USER_ENV, NX_WORKSPACE_DATA_DIRECTORY: ".scratch/project-inputs" };
const { graph } = JSON.parse(execFileSync(process.execPath, args, { cwd: ROOT, env }).toString());
const projects: any[] = Object.values(graph.nodes);
const { namedInputs } = JSON.parse(readFileSync(join(ROOT, "nx.json"), "utf8"));
const folders = new Map(findWorkspaces(ROOT).map((at) => [readManifest(join(ROOT, at)).name, at]));

/** The globs of what a project's checks hash: its own inputs, and those of its dependencies. */
function hashedBy(name: string): string[] {
  const reached = new Set([name]);
  for (const each of reached)
    for (const { target } of graph.dependencies[each]) reached.add(target);
  return [...reached].flatMap((each) => {
    const { root, namedInputs: own } = graph.nodes[each].data;
    return [...(own?.default ?? namedInputs.default), ...namedInputs.sharedGlobals].map((glob) =>
      glob.replace("{projectRoot}", root).replace("{workspaceRoot}/", ""),
    );
  });
}

/** The files that a source file names by a relative path, and a file of each workspace it imports. */
function usedBy(file: string): string[] {
  const text = readFileSync(join(ROOT, file), "utf8");
  const paths = (text.match(/(?<=")\.\.\/[^"\n]*[^"\n/]\.\w+(?=")/g) ?? [])
    .map((path) => posix.join(posix.dirname(file), path))
    .filter((path) => [path, path.replace(/js$/, "ts")].some((at) => existsSync(join(ROOT, at))));
  const imported = (text.match(/(?<=^(?:import|\}) .*from ")@[^/"]+\/[^/"]+/gm) ?? [])
    .flatMap((name) => folders.get(name) ?? [])
    .map((folder) => `${folder}/src/index.ts`);
  return [...paths, ...imported].filter((path) => !path.startsWith("node_modules/"));
}

test("each project has test, lint and typecheck", () => {
  const checked = projects.filter(
    ({ data }) => data.targets.test && data.targets.lint && data.targets.typecheck,
  );
  expect(checked.map(({ data }) => data.root)).toEqual(
    expect.arrayContaining(projectFolders(ROOT)),
  );
});

test.each(projects)("$name uses only what Nx hashes for it", ({ name, data }) => {
  const direct = data.targets.test.inputs.flatMap((input: unknown) =>
    typeof input === "string" ? input.replace("{workspaceRoot}/", "") : [],
  );
  const globs = [...hashedBy(name), ...direct];
  const unhashed = filesToCheck(ROOT, data.root).flatMap((file) =>
    usedBy(file)
      .filter((used) => !globs.some((glob) => matchesGlob(used, glob)))
      .map((used) => `${file} uses ${used}`),
  );
  expect(unhashed, `Add implicitDependencies or namedInputs in ${data.root}/project.json`).toEqual(
    [],
  );
});
