import { describe, expect, test } from "vitest";
import { parseXml } from "../test/trees.js";
import {
  ChainError,
  fragment,
  HtmlError,
  page,
  trusted,
  type Flow,
  type Phrasing,
  type Rows,
} from "./index.js";

/** A fragment as JavaScript sees it. */
const loose = (options?: object): any => fragment(options);

test("a page has a doctype, a head and a body", () => {
  const html = page({ lang: "en" })
    .head((h) => h.title("Seeds"))
    .body((b) =>
      b.h1("Spring").ul({ class: "stock" }, (ul) => ul.$each(["Dill", 7], (l, name) => l.li(name))),
    )
    .done();
  expect(html).toBe(
    '<!DOCTYPE html><html lang="en"><head><title>Seeds</title></head><body><h1>Spring</h1><ul class="stock"><li>Dill</li><li>7</li></ul></body></html>',
  );
});

test.each([
  [fragment().p("Hi").input({ disabled: false }).done(), "<p>Hi</p><input>"],
  [
    fragment()
      .tr((tr) => tr.td(0).td(1n))
      .done(),
    "<tr><td>0</td><td>1</td></tr>",
  ],
  [fragment().li(false).li(null).li(undefined).done(), "<li></li><li></li><li></li>"],
  [
    fragment()
      .p({ id: "a" }, "See ", (p) => p.b("it"))
      .done(),
    '<p id="a">See <b>it</b></p>',
  ],
  [fragment().iframe({ src: "/a" }).done(), '<iframe src="/a"></iframe>'],
  [fragment().pre("\nx").textarea("\ny").done(), "<pre>\n\nx</pre><textarea>\n\ny</textarea>"],
  [fragment().custom("seed-card", { sku: 1 }, "x").done(), '<seed-card sku="1">x</seed-card>'],
  [
    fragment()
      .math((m) => m.element("mi", "x"))
      .done(),
    "<math><mi>x</mi></math>",
  ],
  [fragment().p(trusted("<b>Hi</b>")).add(trusted("<hr>")).done(), "<p><b>Hi</b></p><hr>"],
])("gives %s", (html, expected) => {
  expect(html).toBe(expected);
});

test("an element whose callback throws is left out, and the chain goes on", () => {
  const parts = fragment({ indent: 2 }).p("a");
  expect(() => parts.div((d) => d.p("lost").script("</script>"))).toThrow(HtmlError);
  expect(parts.p("b").done()).toBe("<p>a</p>\n<p>b</p>");
});

describe("from JavaScript", () => {
  test.each<[string, () => unknown, any]>([
    ["a div in a p", () => loose().p((p: any) => p.div()), ChainError],
    [
      "an a deep in an a",
      () => loose().a((a: any) => a.b((b: any) => b.a())),
      "<a> cannot stand inside <a>",
    ],
    [
      "a main in a section",
      () => loose().section((s: any) => s.main()),
      "must stand inside <body>",
    ],
    ["rows beside a paragraph", () => loose().tr().p(), ChainError],
    ["text in a list", () => loose().ul("x"), "<ul> takes no text"],
    ["text after a list's attributes", () => loose().ul({}, "x"), "<ul> takes no text"],
    ["text in a void element", () => loose().br({}, "x"), "<br> takes no text"],
    [
      "text in a group of terms",
      () => loose().dl((l: any) => l.div({}, "x", () => 0)),
      "<div> takes no text",
    ],
    ["two texts", () => loose().p("a", "b"), "<p> takes an object of attributes, but got string"],
    ["a date as text", () => loose().p(new Date()), "but got Date"],
    ["a promise as text", () => loose().p({}, Promise.resolve("")), "but got Promise"],
    ["a list as text", () => loose().p(["a"]), "but got Array"],
    ["markup in a title", () => loose().title(trusted("<b>")), TypeError],
    ["an unknown option", () => loose({ pretty: true }), 'no option "pretty"'],
    ["a wrong indent", () => loose({ indent: "x" }), "indent must be"],
    [
      "a custom name without a hyphen",
      () => loose().custom("script"),
      "needs lower case and a hyphen",
    ],
    ["a name that holds markup", () => loose().custom("a-b><i"), HtmlError],
    ["HTML in SVG", () => loose().svg((s: any) => s.element("P")), "no element of SVG"],
    [
      "an element in SVG's title",
      () => loose().svg((s: any) => s.element("title", (t: any) => t.element("g"))),
      "only text",
    ],
  ])("%s throws", (_, run, error) => {
    expect(run).toThrow(error);
  });
});

describe("a component", () => {
  const badge = (b: Phrasing) => b.em("new");
  const card = (b: Flow) => b.h2((h) => h.add(badge));
  const row = (b: Rows) => {
    for (const cell of ["a", "b"]) b.tr((tr) => tr.td(cell));
  };

  test.each([
    ["another chain", () => fragment().p("lost")],
    ["markup", () => fragment().p("lost").done()],
    ["trusted markup", () => trusted("<hr>")],
    ["a component", () => badge],
  ])("that returns %s is refused", (_, component) => {
    expect(() => fragment().add(component as any)).toThrow("returns its builder");
  });

  test("may end its builder", () => {
    expect(
      fragment()
        .div((d) => d.add((b: Flow) => b.hr().end()))
        .done(),
    ).toBe("<div><hr></div>");
  });

  test("adds where it is called, and the chain goes on", () => {
    expect(
      fragment()
        .div((d) => d.add(card).add(false).add(badge).hr())
        .done(),
    ).toBe("<div><h2><em>new</em></h2><em>new</em><hr></div>");
    expect(fragment().add(row).done()).toBe("<tr><td>a</td></tr><tr><td>b</td></tr>");
    expect(
      fragment()
        .p((p) => p.add((b) => b.br().end()).text("x"))
        .done(),
    ).toBe("<p><br>x</p>");
  });

  test("is held to its place at run time", () => {
    expect(() => loose().p((p: any) => p.a((a: any) => a.add(card)))).toThrow(ChainError);
    expect(() => loose().table((t: any) => t.tbody((b: any) => b.add(card)))).toThrow(ChainError);
    expect(() => loose().address((a: any) => a.add(card))).toThrow(
      "<h2> cannot stand inside <address>",
    );
  });

  test("cannot be async, or add later", () => {
    expect(() => loose().add((b: any) => Promise.resolve().then(() => b.p()))).toThrow("not async");
    let kept: any;
    loose().add((b: unknown) => void (kept = b));
    expect(() => kept.p()).toThrow(ChainError);
  });
});

describe("XHTML", () => {
  test("closes void elements, gives attributes values and declares namespaces", () => {
    const xml = page({}, { xhtml: true })
      .head((h) => h.title().script("a < b"))
      .body((b) =>
        b
          .input({ required: true })
          .svg((s) => s.element("use", { "xlink:href": "#a" }).foreignObject((f) => f.br())),
      )
      .done();
    expect(xml).toBe(
      '<!DOCTYPE html><html xmlns="http://www.w3.org/1999/xhtml"><head><title></title><script>a &lt; b</script></head>' +
        '<body><input required="" /><svg xmlns="http://www.w3.org/2000/svg"><use xlink:href="#a" xmlns:xlink="http://www.w3.org/1999/xlink"></use>' +
        '<foreignObject><br xmlns="http://www.w3.org/1999/xhtml" /></foreignObject></svg></body></html>',
    );
    expect(parseXml(xml).name).toBe("html");
  });

  test("refuses what XML cannot hold", () => {
    expect(() => fragment({ xhtml: true }).p("\u0007")).toThrow("U+0007");
    expect(() => fragment({ xhtml: true }).comment("\ud800")).toThrow("U+D800");
    expect(() => loose({ xhtml: true }).p({ "@click": "go" })).toThrow("XHTML cannot have");
  });
});

describe("a fragment or a template holds one kind of part, also through components", () => {
  const row = (b: Rows) => b.tr((tr) => tr.td("x"));
  const paragraph = (b: Flow) => b.p("a");

  test.each([
    ["<tr> beside <p>", () => fragment().p("a").add(row)],
    ["<p> beside <tr>", () => fragment().add(row).add(paragraph)],
    ["<td> beside <tr>", () => fragment().add(row).td("x")],
    ["<tr> beside text", () => fragment().template((t) => t.text("a").add(row))],
    ["text beside <tr>", () => fragment().template((t) => t.add(row).text("a"))],
  ])("refuses %s", (problem, build) => {
    expect(build).toThrow(new HtmlError(`A fragment or a template cannot hold ${problem}.`));
  });

  test("scripts, comments and a child that failed do not count", () => {
    const chain = fragment().script("1").comment("c");
    expect(() => chain.add((b: Flow) => b.p((p) => p.text("\0")))).toThrow(HtmlError);
    expect(chain.add(row).add(row).done()).toBe(
      `<script>1</script><!--c-->${"<tr><td>x</td></tr>".repeat(2)}`,
    );
  });
});

test("an unfinished chain is not taken for attributes", () => {
  expect(() => fragment().p(fragment().b("x") as never)).toThrow(
    "<p> takes an object of attributes",
  );
});
