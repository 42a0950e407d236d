// The helpers that a page and a fragment start with.
import { attributesOf } from "../attributes/write-attributes.js";
import { refuse, wrongType } from "../html-error.js";
import type { Output, RenderOptions } from "../options.js";
import { ElementHelper } from "./element-helper.js";
import type { Place } from "./element-writer.js";
import { Layout } from "./layout.js";
import { LongText } from "./long-text.js";
import { HTML, XHTML } from "./syntax.js";
import { IN_BODY, makeTag, type Tag } from "./tags.js";

const ROOT = makeTag("html", "parts");
const BODY = makeTag("body", "Flow");

/** Stands for the unknown parent of a fragment, which may be the body. */
const AROUND_FRAGMENT = makeTag("fragment", "Template", "body");

type GivenOptions = RenderOptions & { readonly output?: Output<unknown> | undefined };

/** Where the top level writes. */
class Document extends LongText implements Place {
  readonly tag = AROUND_FRAGMENT;
  readonly holds = "Template";
  readonly ancestors = IN_BODY;
  readonly syntax;
  readonly layout;
  readonly #output;

  constructor({ xhtml = false, indent = 0, output, ...others }: GivenOptions) {
    super();
    const [unknown] = Object.keys(others);
    if (unknown)
      refuse(`There is no option "${unknown}". The options are indent, xhtml and output`);
    if (typeof xhtml !== "boolean") wrongType("xhtml must be true or false", xhtml);
    if (output && !(typeof output.write === "function" && typeof output.finish === "function")) {
      wrongType("output must be what stream() gives its function", output);
    }
    const space = indentOf(indent);
    this.syntax = xhtml ? XHTML : HTML;
    this.layout = space ? new Layout(space) : undefined;
    this.#output = output;
  }

  override write(markup: string): void {
    if (this.#output) this.#output.write(markup);
    else super.write(markup);
  }

  finish(): unknown {
    return this.#output ? this.#output.finish() : this.batches + this.batch;
  }
}

function indentOf(indent: number | "\t"): string {
  if (indent === "\t") return indent;
  if (Number.isInteger(indent) && indent >= 0 && indent <= 16) return " ".repeat(indent);
  return refuse('indent must be a number of spaces from 0 to 16, or "\\t"');
}

/**
 * An element whose start tag is written at once, and each child as soon as it is whole. One class
 * serves a page, its open body and a fragment, since each further one would slow every element.
 */
class OpenElement extends ElementHelper {
  declare layout: Layout | undefined;
  readonly #document: Document;
  #body: OpenElement | undefined;

  constructor(document: Document, tag: Tag, attributes?: unknown, parent: Place = document) {
    super(parent, tag, attributesOf(attributes, tag));
    this.#document = document;
  }

  open(lead = ""): this {
    this.write(lead + (this.parent.layout?.before(this.layout) ?? "") + this.startTag);
    return this;
  }

  override write(markup: string): void {
    this.parent.write(markup);
  }

  openBody(attributes?: unknown): ElementHelper {
    return (this.#body = new OpenElement(this.#document, BODY, attributes, this).open());
  }

  override close(): void {
    this.write((this.layout?.beforeEnd() ?? "") + this.tag.endTag);
  }

  done(): unknown {
    this.#body?.close();
    if (this.tag === ROOT) this.close();
    return this.#document.finish();
  }
}

export function pageHelper(attributes: unknown, options: GivenOptions): OpenElement {
  const document = new Document(options);
  const root = new OpenElement(document, ROOT, attributes);
  return root.open(document.layout ? "<!DOCTYPE html>\n" : "<!DOCTYPE html>");
}

export function fragmentHelper(options: GivenOptions): OpenElement {
  const document = new Document(options);
  const top = new OpenElement(document, AROUND_FRAGMENT);
  top.layout = document.layout;
  return top;
}
