import { attributesOf } from "../attributes/write-attributes.js";
import { customTag, foreignTag, requireChildren } from "../foreign.js";
import { refuse } from "../html-error.js";
import { HOLDING } from "../standard/elements.js";
import { isTrusted } from "../trusted.js";
import { isAbsent, textOf } from "../values.js";
import { ElementWriter } from "./element-writer.js";
import { requireOneKind } from "./one-kind.js";
import { commentOf, jsonOf } from "./raw-text.js";
import { runComponent } from "./run-component.js";
import { IN_NOSCRIPT, makeTag, type Holds } from "./tags.js";

type Leaf = "void" | "nothing" | "text";
type Names<Kind extends Holds> = (typeof HOLDING)[Kind & keyof typeof HOLDING][number];

type ElementMethods = Record<Names<Leaf>, (first?: unknown, second?: unknown) => void> &
  Record<Names<Exclude<Holds, Leaf>>, (first?: unknown, second?: unknown) => ElementHelper>;

const SCRIPT = makeTag("script", "text");
const SVG = makeTag("svg", "foreign");
const MATH = makeTag("math", "foreign");
const FOREIGN_OBJECT = makeTag("foreignObject", "Flow");

/** `ElementWriter`, as it is once the loop below has given it a method for each element. */
const Writer = ElementWriter as new (
  ...args: ConstructorParameters<typeof ElementWriter>
) => ElementWriter & ElementMethods;

/** The helper of every block. The generated builders see to it that only legal children arrive. */
export class ElementHelper extends Writer {
  text(text: unknown): void {
    const given = textOf(text, "text()");
    if (this.holds === "Template" && given.trim())
      this.firstChild = requireOneKind(this.firstChild, "");
    this.write(this.markupOf(given));
  }

  comment(text: string): void {
    // In XML, even a comment can hold only some characters.
    this.syntax.text(text);
    const markup = commentOf(text, (this.ancestors & IN_NOSCRIPT) !== 0);
    this.write((this.layout?.beforeComment() ?? "") + markup);
  }

  json(...args: unknown[]): void {
    const data = args.pop();
    const given = attributesOf(args[0], SCRIPT);
    const type = given?.type || "application/json";
    new ElementHelper(this, SCRIPT, { ...given, type }, jsonOf(data)).close();
  }

  add(component: unknown): void {
    if (isTrusted(component)) this.write(this.markupOf(component));
    else if (!isAbsent(component)) runComponent(component, this);
  }

  custom(name: unknown, first?: unknown, second?: unknown): ElementHelper {
    return new ElementHelper(this, customTag(name), first, second);
  }

  svg(attributes?: unknown): ElementHelper {
    return new ElementHelper(this, SVG, attributesOf(attributes, SVG));
  }

  math(attributes?: unknown): ElementHelper {
    return new ElementHelper(this, MATH, attributesOf(attributes, MATH));
  }

  element(name: unknown, first?: unknown, second?: unknown): ElementHelper {
    return new ElementHelper(this, foreignTag(name, this.tag), first, second);
  }

  foreignObject(attributes?: unknown): ElementHelper {
    requireChildren(this.tag);
    return new ElementHelper(this, FOREIGN_OBJECT, attributesOf(attributes, FOREIGN_OBJECT));
  }

  end(): void {
    // The element is written in `$settle`, once its callback can no longer fail.
  }

  $settle(succeeded: boolean): void {
    if (succeeded) this.close();
  }
}

/** A `div` in a `dl` and a `noscript` in the head hold only parts. */
function takesText({ tag, holds, parent }: ElementHelper): boolean {
  return tag.takesText && holds !== "Metadata" && !(tag.name === "div" && parent.tag.name === "dl");
}

for (const [holds, names] of Object.entries(HOLDING) as [Holds, readonly string[]][]) {
  const isLeaf = holds === "void" || holds === "nothing" || holds === "text";
  for (const name of names) {
    const tag = makeTag(name, holds);
    function addElement(this: ElementHelper, first?: unknown, second?: unknown): ElementHelper {
      const child = new ElementHelper(this, tag, first, second);
      if (child.batch && !takesText(child)) refuse(`${tag.label} takes no text as an argument`);
      if (isLeaf) child.close();
      return child;
    }
    Object.assign(ElementHelper.prototype, { [name]: addElement });
  }
}
