import { refuse, wrongType } from "../html-error.js";
import { isTrusted, MARKUP } from "../trusted.js";
import { isAbsent, textOf } from "../values.js";
import type { Syntax } from "../writing/syntax.js";
import type { Tag } from "../writing/tags.js";
import { listRunsScript, refreshRunsScript, runsScript } from "./addresses.js";
import { attributeName, type AttributeName } from "./names.js";

export type GivenAttributes = Readonly<Record<string, unknown>>;

/** Another object, such as a date, a promise or an unfinished chain, was surely meant as text, and would be lost. */
export function attributesOf(value: unknown, tag: Tag): GivenAttributes | undefined {
  if (value === undefined || value === null) return undefined;
  const isPlain =
    value.constructor === Object ||
    (Object.prototype.toString.call(value) === "[object Object]" && !("$if" in Object(value)));
  if (!isPlain || isTrusted(value)) wrongType(`${tag.label} takes an object of attributes`, value);
  return value as GivenAttributes;
}

/** A start tag. A closing quote is written with what follows it, since each piece takes time. */
export function writeAttributes(attributes: GivenAttributes, tag: Tag, syntax: Syntax): string {
  let markup = tag.opening;
  let isInValue = false;
  // Faster than `Object.keys`, and than `Object.hasOwn`.
  for (const name in attributes) {
    if (!Object.prototype.hasOwnProperty.call(attributes, name)) continue;
    const value = attributes[name];
    if (value === undefined || value === null) continue;
    const { lead, nextLead, kind, hasCapitals, isXml } = attributeName(name);
    if (value === false && kind !== "worded") continue;
    if (hasCapitals && !tag.isForeign) {
      refuse(`A browser would put the attribute ${name} of ${tag.label} in lower case`);
    }
    if (syntax.isXml) {
      // The namespaces of HTML, SVG and MathML are declared where they are needed.
      if (name === "xmlns" || name === "xmlns:xlink") continue;
      if (!isXml) refuse(`XHTML cannot have an attribute named ${name}`);
    }
    const isFlag = value === true && kind !== "worded";
    const text = isFlag ? "" : valueOf(name, kind, value, tag);
    if (kind === "class" && !isFlag && !text) continue;
    const before: string = isInValue ? nextLead : lead;
    isInValue = !isFlag || syntax.isXml;
    markup += isInValue ? before + syntax.attribute(text) : before.slice(0, -2);
  }
  if (tag.name === "meta") checkRefresh(attributes);
  return markup + (isInValue ? '">' : ">");
}

function valueOf(name: string, kind: AttributeName["kind"], value: unknown, tag: Tag): string {
  if (isTrusted(value)) return value[MARKUP];
  switch (kind) {
    case "plain":
      return textOf(value, name);
    case "class":
      return classList(value);
    case "worded":
      return typeof value === "boolean" ? String(value) : textOf(value, name);
    case "code":
      return refuse(`The attribute ${name} of ${tag.label} holds code, and needs trusted()`);
    default: {
      const text = value instanceof URL ? value.href : textOf(value, name);
      const runs = kind === "address" ? runsScript : listRunsScript;
      return runs(text, tag.name) ? refuseAddress(name, tag.label) : text;
    }
  }
}

function classList(value: unknown): string {
  if (!Array.isArray(value)) return textOf(value, "class");
  let list = "";
  for (const item of value) {
    const names = isAbsent(item) ? "" : classList(item);
    if (names) list = list ? `${list} ${names}` : names;
  }
  return list;
}

function checkRefresh({ content, "http-equiv": pragma }: GivenAttributes): void {
  const isRefresh = typeof pragma === "string" && /refresh/i.test(pragma);
  if (isRefresh && typeof content === "string" && refreshRunsScript(content)) {
    refuseAddress("content", "<meta>");
  }
}

function refuseAddress(name: string, element: string): never {
  refuse(`The address in the attribute ${name} of ${element} can run code, and needs trusted()`);
}
