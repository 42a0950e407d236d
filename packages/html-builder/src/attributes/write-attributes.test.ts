import { expect, test } from "vitest";
import { fragment, HtmlError, trusted } from "../index.js";

function write(attributes: object, element = "a"): string {
  const html = (fragment() as any)[element](attributes).done();
  return html.replace(/^<\w+ ?|>(<\/\w+>)?$/g, "");
}

test.each([
  [{ id: false, title: undefined, lang: null }, ""],
  [
    { download: true, hidden: "until-found", tabindex: 0, title: "" },
    'download hidden="until-found" tabindex="0" title=""',
  ],
  [{ class: ["a", false, "", ["b", null], undefined] }, 'class="a b"'],
  [{ class: [false] }, ""],
  [{ "data-n": 1, "data-on": true, "data-off": false }, 'data-n="1" data-on'],
  [
    { "aria-expanded": false, draggable: true, "aria-label": false },
    'aria-expanded="false" draggable="true"',
  ],
  [{ title: '"<&>\r' }, 'title="&quot;&lt;&amp;&gt;&#13;"'],
  [{ href: new URL("https://example.com/?a&b") }, 'href="https://example.com/?a&amp;b"'],
  [
    { onclick: trusted('go("a")'), href: trusted("javascript:go()") },
    'onclick="go(&quot;a&quot;)" href="javascript:go()"',
  ],
])("%j is written as %s", (attributes, expected) => {
  expect(write(attributes)).toBe(expected);
});

test("a flag may stand anywhere among values, in HTML and in XHTML", () => {
  const attributes = { inert: true, id: "a", class: [], hidden: true, autofocus: true };
  expect(fragment().p(attributes).done()).toBe('<p inert id="a" hidden autofocus></p>');
  expect(fragment({ xhtml: true }).hr(attributes).done()).toBe(
    '<hr inert="" id="a" hidden="" autofocus="" />',
  );
});

const SPELLINGS = [
  "javascript:go()",
  "JaVaScRiPt:go()",
  "  javascript:go()",
  "\u0001\u001f javascript:go()",
  "java\tscr\nipt\r:go()",
];

test.each(SPELLINGS)("%j, which URL reads as javascript:, needs trusted()", (address) => {
  expect(new URL(address).protocol).toBe("javascript:");
  const places = {
    a: "href",
    form: "action",
    button: "formaction",
    iframe: "src",
    object: "data",
    video: "poster",
    img: "srcset",
  };
  for (const [element, name] of Object.entries(places)) {
    expect(() => write({ [name]: address }, element)).toThrow("needs trusted()");
  }
  expect(() => write({ href: new URL(address) })).toThrow("needs trusted()");
  expect(() => write({ "http-equiv": "refresh", content: `0; URL='${address}'` }, "meta")).toThrow(
    "needs trusted()",
  );
  expect(() => fragment().custom("a-b", { href: address })).toThrow("needs trusted()");
  for (const name of ["HREF", "xlink:href", "to", "values"]) {
    expect(() => fragment().svg((s) => s.element("a", { [name]: address }))).toThrow(
      "needs trusted()",
    );
  }
});

test.each([
  "/javascript:a",
  "java script:a",
  "javascript&colon;a",
  "https://example.com/javascript:a",
  "mailto:a@example.com",
])("%s is an ordinary address", (href) => {
  expect(write({ href })).toBe(`href="${href.replace("&", "&amp;")}"`);
});

test("so does a vbscript: address", () => {
  expect(() => write({ href: " VBScript:go" })).toThrow("needs trusted()");
});

test("a data: address is refused only where it would be a document or a script", () => {
  expect(write({ src: "data:image/png;base64,AA" }, "img")).toContain("data:");
  expect(() => write({ src: "data:text/html,x" }, "iframe")).toThrow("needs trusted()");
  expect(() => write({ src: "data:,x" }, "script")).toThrow("needs trusted()");
});

test.each([
  { onclick: "go()" },
  { ONCLICK: "go()" },
  { srcdoc: "<p>" },
  { "a b": 1 },
  { 'a"': 1 },
  { "": 1 },
  { "data-userId": 1 },
  { title: "\0" },
])("%j is refused", (attributes) => {
  expect(() => write(attributes)).toThrow(HtmlError);
});

test("data cannot pass for trusted, and inherited names are not written", () => {
  const copy = JSON.parse(JSON.stringify({ ...trusted("go()"), markup: "go()" }));
  expect(() => write({ onclick: copy })).toThrow(HtmlError);
  expect(() => write({ href: { toString: () => "javascript:go()" } })).toThrow(TypeError);
  expect(write(Object.create({ id: "a" }))).toBe("");
});
