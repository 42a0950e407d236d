import { expect, test } from "vitest";
import { fragment } from "../index.js";

const lines = Array.from({ length: 2000 }, (_, at) => `\n${at}${at % 500 ? "" : "x".repeat(5000)}`);
const addLines = (builder: any) => builder.$each(lines, (b: any, line: string) => b.text(line));

test("long text comes out whole and in order, at the top and in an element", () => {
  expect(addLines(fragment()).done()).toBe(lines.join(""));
  expect(fragment().pre(addLines).done()).toBe(`<pre>\n${lines.join("")}</pre>`);
});

test("a long element whose callback throws leaves nothing", () => {
  const parts = fragment().p("a");
  expect(() => parts.div((div) => addLines(div).text("&\0"))).toThrow("U+0000");
  expect(parts.p("<b").done()).toBe("<p>a</p><p>&lt;b</p>");
});
