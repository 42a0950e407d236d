import { SUPPORT_FILES } from "../../generated/support-files.js";
import type { Api } from "../../model/api.js";
import { emitBuilders } from "./builders.js";
import { emitClasses } from "./classes.js";
import { emitCompactClasses } from "./compact.js";
import { emitContract } from "./contract.js";
import { emitEntryPoint } from "./entry-point.js";
import { planBlock } from "./plan/plan-block.js";
import { Printer } from "../printer.js";
import { emitSchemaTypes } from "./schema-types.js";
import { emitStart } from "./start.js";

const SIBLING_IMPORT = /^(?:import|export|\}).* from "\.\/([\w-]+)\.js";$/gm;

/** The text of each file of the generated module, by its name, with the support files that it needs. */
export async function emitApi(api: Api): Promise<Map<string, string>> {
  const plans = api.blocks.map(planBlock);
  const files = new Map([
    ["index.ts", emitEntryPoint(api)],
    ["start.ts", emitStart(api)],
    ["contract.ts", emitContract(api)],
    ["builders.ts", emitBuilders(api, plans)],
    ["classes.ts", (api.compact ? emitCompactClasses : emitClasses)(api, plans)],
  ]);
  const addWithHeader = (name: string, body: string): void => {
    files.set(name, new Printer(api, name).print([[body]]));
  };
  if (api.schemas.length > 0) {
    const { emitSchemaChecks } = await import("./schema-checks.js");
    files.set("schemas.ts", emitSchemaTypes(api));
    const checks = await emitSchemaChecks(api);
    if (checks !== undefined) addWithHeader("checks.ts", checks);
  }
  // The loop also visits the files that it adds.
  for (const text of files.values()) {
    for (const [, module] of text.matchAll(SIBLING_IMPORT)) {
      const name = `${module ?? ""}.ts`;
      const body = SUPPORT_FILES[name];
      if (body !== undefined && !files.has(name)) addWithHeader(name, body);
    }
  }
  return files;
}
