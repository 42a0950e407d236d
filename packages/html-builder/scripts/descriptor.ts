import { Document, isMap, isScalar, visit } from "yaml";
import { blocks, methods } from "./blocks.js";
import { CREDIT } from "./html-spec.js";

const GUIDE = [
  "`Inside` is the union of those ancestors that some rule is about, and `Barred<Inside>` names",
  "the methods that they rule out. That forbids descendants at any depth with no further blocks.",
];

/** The text of descriptors/html-builder.yaml. */
export function descriptor(): string {
  const document = new Document(
    {
      name: "Page",
      start: "startPage",
      package: "@acme/html-builder",
      description:
        "A whole HTML page: a head, then a body. `page()` and `fragment()` start a chain that writes markup. The start functions here are for a helper of your own.",
      imports: {
        "../ancestors.js": ["Barred", "Below"],
        "../components.js": [
          "Addition",
          "Cells",
          "Flow",
          "List",
          "Metadata",
          "Options",
          "Phrasing",
          "Rows",
        ],
        "../foreign.js": ["CustomAttributes", "CustomName", "ForeignAttributes", "MathName"],
        "../standard/attributes.js": ["Attributes", "GlobalAttributes"],
        "../standard/svg.js": ["SvgName"],
        "../values.js": ["Content", "Text"],
      },
      typeParams: "Result, Inside",
      order: "head (body | openBody) done",
      methods: methods(["head", "body", "openBody", "done"]),
      blocks: blocks(),
    },
    { anchorPrefix: "global" },
  );
  visit(document, {
    Pair(_, { key, value }) {
      const isShort = isScalar(key) && ["params", "mixins"].includes(key.value as string);
      if (isShort && value) Object.assign(value, { flow: true });
    },
    Seq(_, list) {
      for (const item of list.items) if (isMap(item)) item.flow = true;
      if (list.items.every(isScalar)) list.flow = true;
    },
  });
  const schema = "yaml-language-server: $schema=../generator/schema/descriptor.schema.json";
  const comment = [schema, ...CREDIT, ...GUIDE].map((line) => `# ${line}\n`).join("");
  return comment + document.toString({ lineWidth: 0 });
}
