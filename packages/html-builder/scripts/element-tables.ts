// What the helper needs to know of the standard at run time.
import { WORDED } from "./attribute-types.js";
import { AROUND_MAIN } from "./corrections.js";
import {
  BARRED,
  CONTENT_BLOCKS,
  ELEMENT_NAMES,
  holds,
  isTransparent,
  PARTS,
} from "./element-kinds.js";
import { SVG_ELEMENTS } from "./html-spec.js";
import { category } from "./selectors.js";

/** The body of src/standard/elements.ts. */
export function elementTables(): string {
  const byContent: Record<string, string[]> = {};
  for (const name of ELEMENT_NAMES) (byContent[contentOf(name)] ??= []).push(name);
  const table = (comment: string, name: string, value: unknown): string =>
    `/** ${comment} */\nexport const ${name} = ${JSON.stringify(value)} as const;`;
  return [
    table("The elements by what they hold.", "HOLDING", byContent),
    table("The descendants that an element may not have.", "BARRED", Object.fromEntries(BARRED)),
    table("What a `main` may stand in, between the body and itself.", "AROUND_MAIN", AROUND_MAIN),
    table(
      "The elements whose children have an order.",
      "ORDERED",
      ELEMENT_NAMES.filter((name) => CONTENT_BLOCKS.get(holds(name))?.order),
    ),
    table("The kinds of part that a fragment or a template may hold.", "PARTS", PARTS),
    table("The elements that are no phrasing content.", "NOT_PHRASING", notPhrasing()),
    table('The attributes whose keywords include "true" and "false".', "WORDED", WORDED),
  ].join("\n\n");
}

/** The body of src/standard/svg.ts. */
export function svgNames(): string {
  const names = SVG_ELEMENTS.filter((name) => name !== "foreignObject");
  return `export type SvgName = ${names.map((name) => JSON.stringify(name)).join(" | ")};`;
}

function notPhrasing(): string[] {
  const phrasing = category("phrasing");
  return ELEMENT_NAMES.filter((name) => !phrasing.includes(name));
}

/** For an element with children, this is the kind of component that may stand among them. */
function contentOf(name: string): string {
  if (isTransparent(name)) return "transparent";
  const block = holds(name);
  const kinds: Readonly<Record<string, string>> = {
    Datalist: "Phrasing",
    Details: "Flow",
    Fieldset: "Flow",
    Figure: "Flow",
    Head: "Metadata",
    Heading: "Phrasing",
    Ruby: "Phrasing",
    Select: "Options",
  };
  const hasOnlyParts = ["Columns", "HeadingGroup", "Picture", "Table", "Terms"].includes(block);
  return hasOnlyParts ? "parts" : (kinds[block] ?? block);
}
