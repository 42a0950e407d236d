// Either package may be deleted, so each has its own copy of the few rules that both need. These
// tests keep the copies alike, and are left out once one of the packages is gone.
import { fragment } from "@acme/html-builder";
import { createDocument } from "@acme/xhtml-builder";
import { expect, test } from "vitest";
import { HOLDING } from "../../../packages/html-builder/src/standard/elements.js";

/** The markup, or the message of the refusal. */
function attempt(write: () => string): { markup?: string; refusal?: string } {
  try {
    return { markup: write() };
  } catch (error) {
    return { refusal: (error as Error).message };
  }
}

function inXhtmlPage(name: string, text?: string): string {
  const root = createDocument().startElement("html", { xmlns: "http://www.w3.org/1999/xhtml" });
  return root.addElement(name, text).endElement().done();
}

const range = (from: number, to: number) => Array.from({ length: to - from }, (_, at) => from + at);

test("in XML, both refuse the same characters and escape the others alike", () => {
  const edges = [0xd800, 0xdc00, 0xe000, 0xfdd0, 0x10000, 0x10fffc];
  const codes = [...range(0, 0x180), ...edges.flatMap((edge) => range(edge - 4, edge + 4))];
  // A long text takes another path than a short one.
  const texts = codes.flatMap((code) =>
    ["", "x".repeat(30)].map((lead) => lead + String.fromCodePoint(code)),
  );
  const ours = (text: string, title: string) => fragment({ xhtml: true }).p({ title }, text).done();
  const theirs = (text: string, title: string) =>
    createDocument().addElement("p", { title }, text).done();
  const outcomes = (write: typeof ours) =>
    texts.flatMap((text) => [
      attempt(() => write(text, "a")).markup,
      attempt(() => write("a", text)).markup,
    ]);
  expect(outcomes(ours)).toEqual(outcomes(theirs));
  expect(outcomes(ours)).toContain(undefined);
});

/** Every row of up to four pieces. Each ends in code, which makes the XHTML builder use a section. */
function codeFrom(pieces: string[]): string[] {
  const upTo = (count: number): string[] =>
    count
      ? ["", ...upTo(count - 1).flatMap((start) => pieces.map((piece) => start + piece))]
      : [""];
  return upTo(4).map((start) => `${start};1<2`);
}

test("a script hides its end tag for both or for neither", () => {
  const scripts = codeFrom(["<!--", "-->", ">", "<script", "<SCRIPT/", " ", "x"]);
  const refused = scripts.filter((code) =>
    attempt(() => fragment().script(code).done()).refusal?.includes("hide its end"),
  );
  expect(refused).toEqual(
    scripts.filter((code) => inXhtmlPage("script", code).includes("/*-->]]>")),
  );
  expect(refused).toContain("<!--<script ;1<2");
});

test.each(["script", "style"] as const)("the same text would end a %s early for both", (name) => {
  const texts = codeFrom([`</${name}`, `</${name.toUpperCase()}`, ">", "/", "\n", "x"]);
  const refused = texts.filter((code) =>
    attempt(() => fragment()[name](code).done()).refusal?.includes("end it early"),
  );
  expect(refused).toEqual(texts.filter((code) => inXhtmlPage(name, code).includes("<\\/")));
  expect(refused).toContain(`</${name}>;1<2`);
});

test("the same elements are void for both", () => {
  const names = Object.values(HOLDING).flat();
  expect(names.filter((name) => inXhtmlPage(name).includes(`<${name} />`))).toEqual(HOLDING.void);
});
