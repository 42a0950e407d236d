// What differs between writing HTML and XHTML.
import { refuse } from "../html-error.js";

export interface Syntax {
  readonly isXml: boolean;
  text(text: string): string;
  attribute(value: string): string;
}

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

function entity(character: string): string {
  const code = (): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return (
    ENTITIES[character] ?? refuse(`Text holds U+${code()}, which a browser would not read back`)
  );
}

/** Most text has nothing to escape, and for short text a loop finds that out sooner than a pattern. */
function isPlain(text: string): boolean {
  if (text.length > 24) return false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 32 || code > 0xd7ff || code === 34 || code === 38 || code === 60 || code === 62)
      return false;
  }
  return true;
}

/** `special` is global. A character that it finds and that has no entity is refused. */
function escaping(special: RegExp): (text: string) => string {
  return (text) => {
    if (isPlain(text)) return text;
    // Several times faster than `replace` with a function.
    let escaped = "";
    let copied = (special.lastIndex = 0);
    while (special.test(text)) {
      const at = special.lastIndex - 1;
      escaped += text.slice(copied, at) + entity(text.charAt(at));
      copied = at + 1;
    }
    return copied ? escaped + text.slice(copied) : text;
  };
}

/** `<` is escaped in attributes too: inside `noscript`, a browser looks for an end tag even there. */
export const HTML: Syntax = {
  isXml: false,
  text: escaping(/[&<>\r\0]/g),
  attribute: escaping(/[&<>"\r\0]/g),
};

/** The classes list what XML can hold. */
export const XHTML: Syntax = {
  isXml: true,
  text: escaping(/[&<>]|[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu),
  attribute: escaping(/[&<>"]|[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu),
};

const W3 = "http://www.w3.org/";
const XLINK = ` xmlns:xlink="${W3}1999/xlink"`;

/** The namespace declarations that XHTML needs on an element. */
export function declarations(name: string, isRoot: boolean, startTag: string): string {
  const link = startTag.includes(" xlink:") ? XLINK : "";
  if (name === "svg") return ` xmlns="${W3}2000/svg"${link}`;
  if (name === "math") return ` xmlns="${W3}1998/Math/MathML"${link}`;
  return isRoot ? ` xmlns="${W3}1999/xhtml"${link}` : link;
}
