// What each element holds, which decides its method's form and the block that it opens.
import { contentModel, type ContentModel, type Context } from "./content-models.js";
import { ELEMENTS } from "./html-spec.js";

/** Elements with the same content share a block, which is named here for one of them. */
const BLOCK_NAMES: Readonly<Record<string, string>> = {
  Flow: "div",
  Phrasing: "p",
  Heading: "legend",
  List: "ul",
  Terms: "dl",
  TermGroup: "dl > div",
  Table: "table",
  Columns: "colgroup",
  Rows: "tbody",
  Cells: "tr",
  Select: "select",
  Options: "optgroup",
  Datalist: "datalist",
  Fieldset: "fieldset",
  Details: "details",
  Figure: "figure",
  HeadingGroup: "hgroup",
  Picture: "picture",
  Ruby: "ruby",
  FlowMedia: "video",
  HeadFallback: "head > noscript",
};

export const CONTENT_BLOCKS = new Map<string, ContentModel>([
  ...Object.entries(BLOCK_NAMES).map(([block, key]) => [block, modelOf(key, "Flow")] as const),
  ["PhrasingMedia", modelOf("video", "Phrasing")],
]);

/** Their blocks are written out in blocks.ts, since counts and parts say more than the data. */
const OWN_BLOCKS: Readonly<Record<string, string>> = { head: "Head", template: "Template" };

export const ELEMENT_NAMES = ELEMENTS.map(({ name }) => name).filter((name) => name !== "html");

/** A block's name, or what an element without children takes. */
export function holds(key: string, context: Context = "Flow"): string {
  const own = OWN_BLOCKS[key];
  if (own) return own;
  const model = contentModel(key, context);
  if (!model) return key === "iframe" ? "nothing" : "void";
  if (model.children.join() === "text") return "text";
  for (const [name, { children, order }] of CONTENT_BLOCKS) {
    if (children.join() === model.children.join() && order === model.order) return name;
  }
  throw new Error(`No block has the content of "${key}". Add a name for it to BLOCK_NAMES.`);
}

export function isTransparent(name: string): boolean {
  return name === "custom" || (ELEMENT_NAMES.includes(name) && !!contentModel(name)?.isTransparent);
}

/** For each element that has any, the descendants that it may not have. */
export const BARRED = new Map(
  ELEMENT_NAMES.filter((name) => !OWN_BLOCKS[name])
    .map((name) => [name, contentModel(name)?.barred ?? []] as const)
    .filter(([, barred]) => barred.length > 0),
);

function modelOf(key: string, context: Context): ContentModel {
  const model = contentModel(key, context);
  if (!model) throw new Error(`"${key}" has no content.`);
  return model;
}

/** What a fragment or a template may hold in place of flow content, one kind at a time. */
export const PARTS = [
  ["li"],
  ["dt", "dd"],
  ["caption", "colgroup", "thead", "tbody", "tfoot"],
  ["tr"],
  ["td", "th"],
  ["option", "optgroup"],
];
