// The descriptor's blocks: one for each content model, and the mixins that they share.
import type { ContentModel, Context } from "./content-models.js";
import { CONTENT_BLOCKS, holds, isTransparent, PARTS } from "./element-kinds.js";
import { add, method, type Method } from "./methods.js";
import { category } from "./selectors.js";

interface BlockParts {
  readonly description: string;
  readonly start?: string | undefined;
  readonly typeParams?: string;
  readonly mixins?: readonly string[];
  readonly order?: string | undefined;
  readonly methods?: Readonly<Record<string, Method>>;
}

/** The blocks that a component can be written for, and those that take such components. */
const COMPONENT_BLOCKS = ["Flow", "Phrasing", "List", "Rows", "Cells", "Options", "Metadata"];
const TAKES: Readonly<Record<string, string>> = { Select: "Options", Head: "Metadata" };

/** Elements that several blocks have. As mixins, they are in the descriptor and the bundle once. */
const SHARED: Readonly<Record<string, readonly string[]>> = {
  RankedHeadings: ["h1", "h2", "h3", "h4", "h5", "h6"],
  ListParts: ["li"],
  TermParts: ["dt", "dd"],
  TableParts: ["caption", "colgroup", "thead", "tbody", "tfoot"],
  RowParts: ["tr"],
  CellParts: ["td", "th"],
  OptionParts: ["option"],
  OptionGroups: ["optgroup"],
  MediaParts: ["source", "track"],
  Links: ["link", "meta"],
  Styles: ["style"],
};

/** A browser reads a template by its first child, and drops what does not go with that. */
function oneKind(...beside: string[]): string {
  return [["FlowElements", ...beside], ...PARTS]
    .map((names) => (names.length > 1 ? `(${names.join(" | ")})*` : `${names.join()}*`))
    .join(" | ");
}

export function methods(keys: readonly string[], context?: Context): Record<string, Method> {
  return Object.fromEntries(keys.map((key) => [key.replace(/.* > /, ""), method(key, context)]));
}

function mixin({ description, start, typeParams, mixins = [], order, methods = {} }: BlockParts) {
  const shared = Object.entries(SHARED).filter(([, names]) => names.every((one) => one in methods));
  const given = [...shared.map(([name]) => name), ...mixins].map((name) =>
    /^(Comments|Ending)$/.test(name) ? name : `${name}<Inside>`,
  );
  const taken = shared.flatMap(([, names]) => names);
  return {
    description,
    start,
    typeParams: typeParams ?? "Inside",
    mixins: given.length > 0 ? given : undefined,
    order,
    methods: Object.fromEntries(Object.entries(methods).filter(([name]) => !taken.includes(name))),
  };
}

function block(parts: BlockParts, ending = "Ending") {
  const { methods, ...head } = mixin({ ...parts, mixins: [...(parts.mixins ?? []), ending] });
  // The parts of a list or a table are barred only where the whole is.
  const mayLack = parts.mixins?.some((name) => name.endsWith("Content"));
  return { ...head, without: mayLack ? "Barred<Inside>" : undefined, methods };
}

function withComponents(
  name: string,
  own: Record<string, Method>,
): Pick<BlockParts, "start" | "methods"> {
  const isComponent = COMPONENT_BLOCKS.includes(name);
  const kind = TAKES[name] ?? (isComponent && !/^(Flow|Phrasing)$/.test(name) ? name : undefined);
  return {
    start: isComponent ? `start${name}` : undefined,
    methods: kind ? { ...own, add: add(kind) } : own,
  };
}

function contentBlock(name: string, { children, order }: ContentModel) {
  const isMixin = (child: string): boolean => /^[A-Z]/.test(child);
  const mixins = children.filter(isMixin);
  const own = children
    .filter((child) => !isMixin(child))
    .map((child) => (name === "Terms" && child === "div" ? "dl > div" : child));
  return block({
    description: `Holds ${children.map(inWords).join(", ")}.`,
    mixins,
    order,
    ...withComponents(name, methods(own)),
  });
}

function inWords(child: string): string {
  return /^[A-Z]/.test(child) ? child.replace("Content", " content").toLowerCase() : `\`${child}\``;
}

function contentMixins() {
  const scripts = category("script-supporting");
  const headings = category("heading");
  const phrasing = category("phrasing").filter((name) => !scripts.includes(name));
  const transparent = phrasing.filter(isTransparent);
  const flowOnly = category("flow").filter(
    (name) => ![...phrasing, ...scripts, ...headings].includes(name),
  );
  return {
    FlowContent: mixin({
      description: "What may stand in the body, a `div` or a `section`.",
      mixins: ["FlowElements", "Scripts"],
      methods: { add: add("Flow", "Phrasing") },
    }),
    PhrasingContent: mixin({
      description: "What may stand in a paragraph. A transparent element holds the same here.",
      mixins: ["PhrasingElements", "Scripts"],
      methods: { ...methods(transparent, "Phrasing"), add: add("Phrasing") },
    }),
    AnyContent: mixin({
      description: "Flow content, and the parts of lists, tables and menus.",
      mixins: ["FlowElements", "Scripts"],
      methods: {
        ...methods(["style", ...PARTS.flat()]),
        add: add("Flow", ...COMPONENT_BLOCKS.slice(1)),
      },
    }),
    FlowElements: mixin({
      description: "A transparent element holds flow content here.",
      mixins: ["Headings", "PhrasingElements"],
      methods: methods(byContent([...flowOnly, ...transparent])),
    }),
    PhrasingElements: mixin({
      description: "Those whose content is the same wherever they stand.",
      methods: methods(byContent(phrasing.filter((name) => !isTransparent(name)))),
    }),
    Headings: mixin({ description: "The headings.", methods: methods(headings) }),
    Scripts: mixin({
      description: "What may stand between the parts of any element.",
      methods: methods([...scripts, "json"]),
    }),
    Ending: { mixins: ["Comments"], methods: methods(["end"]) },
    Comments: { methods: methods(["comment"]) },
  };
}

/** Like methods compress better side by side, and are easier to compare. */
function byContent(names: readonly string[]): string[] {
  const key = (name: string): string => (/^(custom|math|svg|text)$/.test(name) ? "" : holds(name));
  return names.toSorted((a, b) => key(a).localeCompare(key(b), "en") || a.localeCompare(b, "en"));
}

export function blocks() {
  const metadata = ["link", "meta", "style"];
  return {
    Fragment: block(
      {
        description: "A part of a page: flow content, or one kind of part, such as table rows.",
        start: "startFragment",
        typeParams: "Result, Inside",
        mixins: ["AnyContent"],
        order: oneKind("style", "title"),
        methods: methods(["title", "done"]),
      },
      "Comments",
    ),
    Head: block({
      description: "Holds one `title`, and other metadata.",
      mixins: ["Scripts"],
      ...withComponents("Head", {
        title: { ...method("title"), exactly: 1 },
        base: { ...method("base"), atMost: 1 },
        ...methods([...metadata, "head > noscript"]),
      }),
    }),
    Metadata: block({
      description: "Holds what may stand in the head any number of times.",
      mixins: ["Scripts"],
      ...withComponents("Metadata", methods(metadata)),
    }),
    ...Object.fromEntries(
      [...CONTENT_BLOCKS].map(([name, model]) => [name, contentBlock(name, model)]),
    ),
    Template: block({
      description: "Holds flow content, or one kind of part, such as table rows.",
      start: "startTemplate",
      mixins: ["AnyContent"],
      order: oneKind("style"),
    }),
    Svg: block({
      description: "Holds SVG.",
      methods: methods(["svg > element", "foreignObject", "text"]),
    }),
    MathMl: block({ description: "Holds MathML.", methods: methods(["math > element", "text"]) }),
    ...contentMixins(),
    ...Object.fromEntries(
      Object.entries(SHARED).map(([name, names]) => [
        name,
        { typeParams: "Inside", methods: methods(names) },
      ]),
    ),
  };
}
