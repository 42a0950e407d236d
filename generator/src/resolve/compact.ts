import { endsByItself, type Api, type Check, type Method, type Path } from "../model/api.js";
import { quote, type Report } from "./report.js";

/** Refuses what the run time of a compact API leaves out in order to be small. */
export function checkCompact(api: Api, report: Report): void {
  if (!api.compact) return;
  const refuse = (problem: string, path: Path, way = ""): void => {
    report.error({
      code: "conflicting-keys",
      message: `${problem}, which does not go with \`compact\`.`,
      suggestion: `Remove \`compact\`${way}.`,
      path,
      at: "key",
    });
  };
  for (const key of ["immutable", "async"] as const) {
    if (api[key]) refuse(`The descriptor has \`${key}\``, [key]);
  }
  for (const block of api.blocks.filter(endsByItself)) {
    const path = block.path.length === 0 ? ["methods"] : block.path;
    refuse(
      `The block ${quote(block.name)} ends by itself`,
      path,
      ", or add a method with `last: true`",
    );
  }
  for (const method of api.blocks.flatMap(({ methods }) => methods)) {
    const problem = problemOf(method);
    if (problem) refuse(`${quote(method.name)} ${problem}`, method.path);
  }
}

function problemOf(method: Method): string | undefined {
  const form = (["callback", "select", "property", "awaitable"] as const).find(
    (key) => method[key],
  );
  if (form) return `has \`${form}\``;
  if (method.opens.length > (method.last ? 1 : 0)) return "opens a block inside another";
  const isChecked = method.signatures.flat().some(({ check }) => hasSchema(check));
  return isChecked ? "has a parameter that a schema checks" : undefined;
}

function hasSchema(check: Check | undefined): boolean {
  if (check?.kind === "array") return hasSchema(check.item);
  return check?.kind === "union" ? check.members.some(hasSchema) : check?.kind === "schema";
}
