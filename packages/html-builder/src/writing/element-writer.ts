import {
  attributesOf,
  writeAttributes,
  type GivenAttributes,
} from "../attributes/write-attributes.js";
import { isTrusted, MARKUP } from "../trusted.js";
import { textOf } from "../values.js";
import type { Layout } from "./layout.js";
import { LongText } from "./long-text.js";
import { requireOneKind } from "./one-kind.js";
import { checkRawText } from "./raw-text.js";
import { declarations, type Syntax } from "./syntax.js";
import { enter, IN_NOSCRIPT, type Holds, type Tag } from "./tags.js";

/** What an element passes on to its children. */
export interface Place {
  readonly tag: Tag;
  readonly holds: Holds;
  readonly ancestors: number;
  readonly syntax: Syntax;
  readonly layout: Layout | undefined;
  /** Kept only in a fragment or a template. */
  firstChild?: string | undefined;
  write(markup: string): void;
}

/** Gathers one element's markup. Its parent gets it only once it is whole. */
export class ElementWriter extends LongText implements Place {
  declare readonly tag: Tag;
  declare readonly holds: Holds;
  declare readonly ancestors: number;
  declare readonly syntax: Syntax;
  declare readonly layout: Layout | undefined;
  declare readonly parent: Place;
  declare readonly startTag: string;
  declare firstChild: string | undefined;

  /** It takes an element's arguments: attributes, text, or both in that order. */
  constructor(parent: Place, tag: Tag, first?: unknown, second?: unknown) {
    super();
    const hasAttributes = second !== undefined || (typeof first === "object" && !isTrusted(first));
    const attributes = hasAttributes ? attributesOf(first, tag) : undefined;
    const text = hasAttributes ? second : first;
    this.tag = tag;
    this.holds = tag.holds === "transparent" ? inherited(parent.holds) : tag.holds;
    this.ancestors = enter(tag, parent.ancestors);
    this.syntax = parent.syntax;
    this.layout = parent.layout?.child(tag, attributes);
    this.parent = parent;
    this.startTag = attributes || this.syntax.isXml ? startTag(parent, tag, attributes) : tag.label;
    if (text !== undefined) this.batch = this.markupOf(text);
  }

  /** Text or trusted markup, as it is written in this element. */
  markupOf(value: unknown): string {
    const { holds, name, label } = this.tag;
    let markup: string;
    if (typeof value === "number") {
      markup = String(value);
    } else if (holds !== "text") {
      markup = isTrusted(value) ? value[MARKUP] : this.syntax.text(textOf(value, label));
    } else if ((name === "script" || name === "style") && !this.syntax.isXml) {
      markup = checkRawText(name, textOf(value, label), (this.ancestors & IN_NOSCRIPT) !== 0);
    } else {
      markup = this.syntax.text(textOf(value, label));
    }
    if (markup) this.layout?.before();
    return markup;
  }

  /** Hands the element to its parent. */
  close(): void {
    const { tag, parent, layout } = this;
    if (parent.holds === "Template")
      parent.firstChild = requireOneKind(parent.firstChild, tag.name);
    let content = this.batches + this.batch;
    if (tag.dropsNewline && !this.syntax.isXml && content.startsWith("\n"))
      content = `\n${content}`;
    if (layout) content += layout.beforeEnd();
    const markup = tag.holds === "void" ? this.startTag : this.startTag + content + tag.endTag;
    parent.write(parent.layout ? parent.layout.before(layout) + markup : markup);
  }
}

/** In a fragment or a template, a transparent element holds flow content. */
function inherited(holds: Holds): Holds {
  return holds === "Template" ? "Flow" : holds;
}

function startTag({ syntax, tag: outer }: Place, tag: Tag, given?: GivenAttributes): string {
  const written = given ? writeAttributes(given, tag, syntax) : tag.label;
  if (!syntax.isXml) return written;
  const opened = written.slice(0, -1);
  const isRoot = tag.name === "html" || outer.name === "foreignObject";
  const end = tag.holds === "void" ? " />" : ">";
  return opened + declarations(tag.name, isRoot, opened) + end;
}
