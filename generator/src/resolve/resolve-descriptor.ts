import type { Api, Schema } from "../model/api.js";
import type { Problem } from "../model/problem.js";
import type { Descriptor } from "../read/descriptor.js";
import type { SchemaFiles } from "../read/schema-files.js";
import { checkCallForms } from "./call-forms.js";
import { checkCompact } from "./compact.js";
import { checkModes } from "./modes.js";
import { declareModule, rootStart } from "./module-scope.js";
import { Report } from "./report.js";
import { resolveBlocks } from "./resolve-blocks.js";
import { SchemaTable } from "./schemas/schema-table.js";
import { writtenSchemas } from "./schemas/written-schemas.js";

/**
 * Builds the model of a descriptor and reports all that is wrong with it. `api` is given whenever
 * the legal chains are known, so that it can be analysed; only one without errors may be emitted.
 */
export async function resolveDescriptor(
  descriptor: Descriptor,
  source: string,
  files?: SchemaFiles,
): Promise<{ api: Api | undefined; problems: Problem[] }> {
  const report = new Report();
  const start = rootStart(descriptor);
  const { scope: module, imports } = declareModule(descriptor, report);
  const schemas = await loadSchemas(descriptor, files, report);
  const blocks = resolveBlocks(descriptor, { report, module, schemas: new SchemaTable(schemas) });
  const { immutable = false, cloneable = false, async = false, compact = false } = descriptor;
  const modes = { immutable, cloneable, async, compact };
  const api = { source, start, package: descriptor.package, ...modes, imports, schemas, blocks };
  checkModes(api, report);
  checkCompact(api, report);
  checkCallForms(api, report);
  return { api: report.rulesAreSound ? api : undefined, problems: report.problems };
}

async function loadSchemas(
  descriptor: Descriptor,
  files: SchemaFiles | undefined,
  report: Report,
): Promise<Schema[]> {
  const written = writtenSchemas(descriptor);
  if (written.length === 0) return [];
  // Loaded here, so that a descriptor without schemas never pays for it.
  const { resolveSchemas } = await import("./schemas/resolve-schemas.js");
  return resolveSchemas(written, files, report);
}
