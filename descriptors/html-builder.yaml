# yaml-language-server: $schema=../generator/schema/descriptor.schema.json
# Written by `npm run standard -w packages/html-builder`. Do not edit.
# From the HTML standard as @markuplint/html-spec 4.18.0 records it (MIT, © Yusuke Hirao).
# `Inside` is the union of those ancestors that some rule is about, and `Barred<Inside>` names
# the methods that they rule out. That forbids descendants at any depth with no further blocks.
name: Page
start: startPage
package: "@acme/html-builder"
description: "A whole HTML page: a head, then a body. `page()` and `fragment()` start a chain that writes markup. The start functions here are for a helper of your own."
imports:
  ../ancestors.js: [Barred, Below]
  ../components.js: [Addition, Cells, Flow, List, Metadata, Options, Phrasing, Rows]
  ../foreign.js: [CustomAttributes, CustomName, ForeignAttributes, MathName]
  ../standard/attributes.js: [Attributes, GlobalAttributes]
  ../standard/svg.js: [SvgName]
  ../values.js: [Content, Text]
typeParams: Result, Inside
order: head (body | openBody) done
methods:
  head:
    description: Adds the head, which needs a title. `head((h) => h.title("Hi"))` gives `<head><title>Hi</title></head>`.
    params: &global2 { attributes?: GlobalAttributes }
    opens: Head<Below<Inside>>
    callback: true
  body:
    description: Adds the body. `body((b) => b.h1("Hi"))` gives `<body><h1>Hi</h1></body>`.
    overloads:
      - { text: Content }
      - { attributes?: 'Attributes["body"]', text?: Content }
    opens: Flow<Inside>
    callback: optional
  openBody:
    description: Starts `<body>`, which stays open until `end()`, so that a stream can wait between its children.
    params: { attributes?: 'Attributes["body"]' }
    opens: Flow<Inside>
  done:
    description: Ends the chain, and gives the markup unless it went to a stream. `fragment().p("Hi").done()` gives `<p>Hi</p>`.
    last: true
    returns: Result
blocks:
  Fragment:
    description: "A part of a page: flow content, or one kind of part, such as table rows."
    start: startFragment
    typeParams: Result, Inside
    mixins: [AnyContent<Inside>, Comments]
    order: (FlowElements | style | title)* | li* | (dt | dd)* | (caption | colgroup | thead | tbody | tfoot)* | tr* | (td | th)* | (option | optgroup)*
    without: Barred<Inside>
    methods:
      title:
        description: Adds `<title>`.
        overloads: &global1
          - { text: Text }
          - { attributes?: GlobalAttributes, text?: Text }
      done:
        description: Ends the chain, and gives the markup unless it went to a stream. `fragment().p("Hi").done()` gives `<p>Hi</p>`.
        last: true
        returns: Result
  Head:
    description: Holds one `title`, and other metadata.
    typeParams: Inside
    mixins: [Links<Inside>, Styles<Inside>, Scripts<Inside>, Ending]
    methods:
      title:
        description: Adds `<title>`.
        overloads: *global1
        exactly: 1
      base:
        description: Adds `<base>`.
        params: { attributes?: 'Attributes["base"]' }
        atMost: 1
      noscript:
        description: Adds `<noscript>`.
        params: *global2
        opens: HeadFallback<Below<Inside> | "noscript">
        callback: optional
      add:
        description: Adds what a component writes, or markup from `trusted()`. `add(card(seed))` calls the component here.
        typeParams: Wants = Metadata<Inside>
        params: { component: 'Addition<Wants, "Metadata", Inside>' }
  Metadata:
    description: Holds what may stand in the head any number of times.
    start: startMetadata
    typeParams: Inside
    mixins: [Links<Inside>, Styles<Inside>, Scripts<Inside>, Ending]
    methods:
      add:
        description: Adds what a component writes, or markup from `trusted()`. `add(card(seed))` calls the component here.
        typeParams: Wants = Metadata<Inside>
        params: { component: 'Addition<Wants, "Metadata", Inside>' }
  Flow:
    description: Holds flow content.
    start: startFlow
    typeParams: Inside
    mixins: [FlowContent<Inside>, Ending]
    without: Barred<Inside>
    methods: {}
  Phrasing:
    description: Holds phrasing content.
    start: startPhrasing
    typeParams: Inside
    mixins: [PhrasingContent<Inside>, Ending]
    without: Barred<Inside>
    methods: {}
  Heading:
    description: Holds headings, phrasing content.
    typeParams: Inside
    mixins: [Headings<Inside>, PhrasingContent<Inside>, Ending]
    without: Barred<Inside>
    methods: {}
  List:
    description: Holds scripts, `li`.
    start: startList
    typeParams: Inside
    mixins: [ListParts<Inside>, Scripts<Inside>, Ending]
    methods:
      add:
        description: Adds what a component writes, or markup from `trusted()`. `add(card(seed))` calls the component here.
        typeParams: Wants = List<Inside>
        params: { component: 'Addition<Wants, "List", Inside>' }
  Terms:
    description: Holds scripts, `dd`, `div`, `dt`.
    typeParams: Inside
    mixins: [TermParts<Inside>, Scripts<Inside>, Ending]
    order: ((dt+ dd+)* | div+)
    methods:
      div:
        description: Adds `<div>`.
        params: *global2
        opens: TermGroup<Inside>
        callback: true
  TermGroup:
    description: Holds scripts, `dd`, `dt`.
    typeParams: Inside
    mixins: [TermParts<Inside>, Scripts<Inside>, Ending]
    order: dt+ dd+
    methods: {}
  Table:
    description: Holds scripts, `caption`, `colgroup`, `tbody`, `tfoot`, `thead`.
    typeParams: Inside
    mixins: [TableParts<Inside>, Scripts<Inside>, Ending]
    order: caption? colgroup* thead? tbody* tfoot?
    methods: {}
  Columns:
    description: Holds `col`, `template`.
    typeParams: Inside
    mixins: [Ending]
    methods:
      col:
        description: Adds `<col>`.
        params: { attributes?: 'Attributes["col"]' }
      template:
        description: Adds `<template>`.
        params: { attributes?: 'Attributes["template"]' }
        opens: Template<Extract<Inside, "noscript">>
        callback: optional
  Rows:
    description: Holds scripts, `tr`.
    start: startRows
    typeParams: Inside
    mixins: [RowParts<Inside>, Scripts<Inside>, Ending]
    methods:
      add:
        description: Adds what a component writes, or markup from `trusted()`. `add(card(seed))` calls the component here.
        typeParams: Wants = Rows<Inside>
        params: { component: 'Addition<Wants, "Rows", Inside>' }
  Cells:
    description: Holds scripts, `td`, `th`.
    start: startCells
    typeParams: Inside
    mixins: [CellParts<Inside>, Scripts<Inside>, Ending]
    methods:
      add:
        description: Adds what a component writes, or markup from `trusted()`. `add(card(seed))` calls the component here.
        typeParams: Wants = Cells<Inside>
        params: { component: 'Addition<Wants, "Cells", Inside>' }
  Select:
    description: Holds scripts, `hr`, `optgroup`, `option`.
    typeParams: Inside
    mixins: [OptionParts<Inside>, OptionGroups<Inside>, Scripts<Inside>, Ending]
    methods:
      hr:
        description: Adds `<hr>`.
        params: *global2
      add:
        description: Adds what a component writes, or markup from `trusted()`. `add(card(seed))` calls the component here.
        typeParams: Wants = Options<Inside>
        params: { component: 'Addition<Wants, "Options", Inside>' }
  Options:
    description: Holds scripts, `option`.
    start: startOptions
    typeParams: Inside
    mixins: [OptionParts<Inside>, Scripts<Inside>, Ending]
    methods:
      add:
        description: Adds what a component writes, or markup from `trusted()`. `add(card(seed))` calls the component here.
        typeParams: Wants = Options<Inside>
        params: { component: 'Addition<Wants, "Options", Inside>' }
  Datalist:
    description: Holds phrasing content, scripts, `option`.
    typeParams: Inside
    mixins: [OptionParts<Inside>, PhrasingContent<Inside>, Scripts<Inside>, Ending]
    order: (PhrasingContent* | option*)
    without: Barred<Inside>
    methods: {}
  Fieldset:
    description: Holds flow content, `legend`.
    typeParams: Inside
    mixins: [FlowContent<Inside>, Ending]
    order: legend? FlowContent*
    without: Barred<Inside>
    methods:
      legend:
        description: Adds `<legend>`.
        overloads: &global3
          - { text: Content }
          - { attributes?: GlobalAttributes, text?: Content }
        opens: Heading<Below<Inside>>
        callback: optional
  Details:
    description: Holds flow content, `summary`.
    typeParams: Inside
    mixins: [FlowContent<Inside>, Ending]
    order: summary FlowContent*
    without: Barred<Inside>
    methods:
      summary:
        description: Adds `<summary>`.
        overloads: *global3
        opens: Heading<Below<Inside>>
        callback: optional
  Figure:
    description: Holds flow content, `figcaption`.
    typeParams: Inside
    mixins: [FlowContent<Inside>, Ending]
    order: (figcaption FlowContent* | FlowContent* figcaption | FlowContent*)
    without: Barred<Inside>
    methods:
      figcaption:
        description: Adds `<figcaption>`.
        overloads: *global3
        opens: Flow<Below<Inside>>
        callback: optional
  HeadingGroup:
    description: Holds scripts, `h1`, `h2`, `h3`, `h4`, `h5`, `h6`, `p`.
    typeParams: Inside
    mixins: [RankedHeadings<Inside>, Scripts<Inside>, Ending]
    order: p* (h1 | h2 | h3 | h4 | h5 | h6) p*
    methods:
      p:
        description: Adds a paragraph. `p((p) => p.text("A ").em("seed"))` gives `<p>A <em>seed</em></p>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
  Picture:
    description: Holds scripts, `img`, `source`.
    typeParams: Inside
    mixins: [Scripts<Inside>, Ending]
    order: source* img
    methods:
      img:
        description: 'Adds an image. `img({ src: "a.png", alt: "" })` gives `<img src="a.png" alt="">`.'
        params: { attributes?: 'Attributes["img"]' }
      source:
        description: Adds `<source>`.
        params: { attributes?: 'Attributes["source"]' }
  Ruby:
    description: Holds phrasing content, `rp`, `rt`.
    typeParams: Inside
    mixins: [PhrasingContent<Inside>, Ending]
    order: (PhrasingContent+ (rt+ | rp (rt rp)+))+
    without: Barred<Inside>
    methods:
      rp:
        description: Adds `<rp>`.
        overloads: *global1
      rt:
        description: Adds `<rt>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
  FlowMedia:
    description: Holds flow content, `source`, `track`.
    typeParams: Inside
    mixins: [MediaParts<Inside>, FlowContent<Inside>, Ending]
    order: source* track* FlowContent*
    without: Barred<Inside>
    methods: {}
  HeadFallback:
    description: Holds `link`, `meta`, `style`.
    typeParams: Inside
    mixins: [Links<Inside>, Styles<Inside>, Ending]
    methods: {}
  PhrasingMedia:
    description: Holds phrasing content, `source`, `track`.
    typeParams: Inside
    mixins: [MediaParts<Inside>, PhrasingContent<Inside>, Ending]
    order: source* track* PhrasingContent*
    without: Barred<Inside>
    methods: {}
  Template:
    description: Holds flow content, or one kind of part, such as table rows.
    start: startTemplate
    typeParams: Inside
    mixins: [AnyContent<Inside>, Ending]
    order: (FlowElements | style)* | li* | (dt | dd)* | (caption | colgroup | thead | tbody | tfoot)* | tr* | (td | th)* | (option | optgroup)*
    without: Barred<Inside>
    methods: {}
  Svg:
    description: Holds SVG.
    typeParams: Inside
    mixins: [Ending]
    methods:
      element:
        description: 'Adds an SVG element. `element("circle", { r: 4 })` gives `<circle r="4"></circle>`.'
        overloads:
          - { name: SvgName, text: Content }
          - { name: SvgName, attributes?: ForeignAttributes, text?: Content }
        opens: Svg<Inside>
        callback: optional
      foreignObject:
        description: Adds `<foreignObject>`, which holds HTML.
        params: { attributes?: ForeignAttributes }
        opens: Flow<Inside>
        callback: optional
      text:
        description: Adds text. `text("1 < 2")` gives `1 &lt; 2`.
        params: { text: Text }
  MathMl:
    description: Holds MathML.
    typeParams: Inside
    mixins: [Ending]
    methods:
      element:
        description: Adds a MathML element. `element("mi", "x")` gives `<mi>x</mi>`.
        overloads:
          - { name: MathName, text: Content }
          - { name: MathName, attributes?: ForeignAttributes, text?: Content }
        opens: MathMl<Inside>
        callback: optional
      text:
        description: Adds text. `text("1 < 2")` gives `1 &lt; 2`.
        params: { text: Text }
  FlowContent:
    description: What may stand in the body, a `div` or a `section`.
    typeParams: Inside
    mixins: [FlowElements<Inside>, Scripts<Inside>]
    methods:
      add:
        description: Adds what a component writes, or markup from `trusted()`. `add(card(seed))` calls the component here.
        typeParams: Wants = Flow<Inside>
        params: { component: 'Addition<Wants, "Flow" | "Phrasing", Inside>' }
  PhrasingContent:
    description: What may stand in a paragraph. A transparent element holds the same here.
    typeParams: Inside
    mixins: [PhrasingElements<Inside>, Scripts<Inside>]
    methods:
      a:
        description: 'Adds a link. `a({ href: "/all" }, "All")` gives `<a href="/all">All</a>`.'
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["a"]', text?: Content }
        opens: Phrasing<Below<Inside> | "a">
        callback: optional
      audio:
        description: Adds `<audio>`.
        params: { attributes?: 'Attributes["audio"]' }
        opens: PhrasingMedia<Below<Inside> | "audio">
        callback: optional
      canvas:
        description: Adds `<canvas>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["canvas"]', text?: Content }
        opens: Phrasing<Below<Inside> | "canvas">
        callback: optional
      del:
        description: Adds `<del>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["del"]', text?: Content }
        opens: Phrasing<Below<Inside>>
        callback: optional
      ins:
        description: Adds `<ins>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["ins"]', text?: Content }
        opens: Phrasing<Below<Inside>>
        callback: optional
      map:
        description: Adds `<map>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["map"]', text?: Content }
        opens: Phrasing<Below<Inside> | "map">
        callback: optional
      noscript:
        description: Adds `<noscript>`.
        overloads: *global3
        opens: Phrasing<Below<Inside> | "noscript">
        callback: optional
      object:
        description: Adds `<object>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["object"]', text?: Content }
        opens: Phrasing<Below<Inside>>
        callback: optional
      slot:
        description: Adds `<slot>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["slot"]', text?: Content }
        opens: Phrasing<Below<Inside>>
        callback: optional
      video:
        description: Adds `<video>`.
        params: { attributes?: 'Attributes["video"]' }
        opens: PhrasingMedia<Below<Inside> | "video">
        callback: optional
      custom:
        description: 'Adds a custom element. `custom("seed-card", { sku: "T-14" })` gives `<seed-card sku="T-14"></seed-card>`.'
        overloads:
          - { name: CustomName, text: Content }
          - { name: CustomName, attributes?: CustomAttributes, text?: Content }
        opens: Phrasing<Inside>
        callback: optional
      add:
        description: Adds what a component writes, or markup from `trusted()`. `add(card(seed))` calls the component here.
        typeParams: Wants = Phrasing<Inside>
        params: { component: 'Addition<Wants, "Phrasing", Inside>' }
  AnyContent:
    description: Flow content, and the parts of lists, tables and menus.
    typeParams: Inside
    mixins:
      [
        ListParts<Inside>,
        TermParts<Inside>,
        TableParts<Inside>,
        RowParts<Inside>,
        CellParts<Inside>,
        OptionParts<Inside>,
        OptionGroups<Inside>,
        Styles<Inside>,
        FlowElements<Inside>,
        Scripts<Inside>,
      ]
    methods:
      add:
        description: Adds what a component writes, or markup from `trusted()`. `add(card(seed))` calls the component here.
        typeParams: Wants = Flow<Inside>
        params:
          {
            component: 'Addition<Wants, "Flow" | "Phrasing" | "List" | "Rows" | "Cells" | "Options" | "Metadata", Inside>',
          }
  FlowElements:
    description: A transparent element holds flow content here.
    typeParams: Inside
    mixins: [Headings<Inside>, PhrasingElements<Inside>]
    methods:
      custom:
        description: 'Adds a custom element. `custom("seed-card", { sku: "T-14" })` gives `<seed-card sku="T-14"></seed-card>`.'
        overloads:
          - { name: CustomName, text: Content }
          - { name: CustomName, attributes?: CustomAttributes, text?: Content }
        opens: Flow<Inside>
        callback: optional
      details:
        description: Adds `<details>`.
        params: { attributes?: 'Attributes["details"]' }
        opens: Details<Below<Inside>>
        callback: true
      fieldset:
        description: Adds `<fieldset>`.
        params: { attributes?: 'Attributes["fieldset"]' }
        opens: Fieldset<Below<Inside>>
        callback: optional
      figure:
        description: Adds `<figure>`.
        params: *global2
        opens: Figure<Below<Inside>>
        callback: optional
      a:
        description: 'Adds a link. `a({ href: "/all" }, "All")` gives `<a href="/all">All</a>`.'
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["a"]', text?: Content }
        opens: Flow<Below<Inside> | "a">
        callback: optional
      address:
        description: Adds `<address>`.
        overloads: *global3
        opens: Flow<Below<Inside> | "address">
        callback: optional
      article:
        description: Adds `<article>`.
        overloads: *global3
        opens: Flow<Below<Inside>>
        callback: optional
      aside:
        description: Adds `<aside>`.
        overloads: *global3
        opens: Flow<Below<Inside>>
        callback: optional
      blockquote:
        description: Adds `<blockquote>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["blockquote"]', text?: Content }
        opens: Flow<Below<Inside>>
        callback: optional
      canvas:
        description: Adds `<canvas>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["canvas"]', text?: Content }
        opens: Flow<Below<Inside> | "canvas">
        callback: optional
      del:
        description: Adds `<del>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["del"]', text?: Content }
        opens: Flow<Below<Inside>>
        callback: optional
      dialog:
        description: Adds `<dialog>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["dialog"]', text?: Content }
        opens: Flow<Below<Inside>>
        callback: optional
      div:
        description: 'Adds `<div>`. `div({ class: ["a", "b"] }, "Hi")` gives `<div class="a b">Hi</div>`.'
        overloads: *global3
        opens: Flow<Inside>
        callback: optional
      footer:
        description: Adds `<footer>`.
        overloads: *global3
        opens: Flow<Below<Inside> | "footer">
        callback: optional
      form:
        description: Adds `<form>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["form"]', text?: Content }
        opens: Flow<Inside | "form">
        callback: optional
      header:
        description: Adds `<header>`.
        overloads: *global3
        opens: Flow<Below<Inside> | "header">
        callback: optional
      ins:
        description: Adds `<ins>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["ins"]', text?: Content }
        opens: Flow<Below<Inside>>
        callback: optional
      main:
        description: Adds `<main>`.
        overloads: *global3
        opens: Flow<Below<Inside>>
        callback: optional
      map:
        description: Adds `<map>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["map"]', text?: Content }
        opens: Flow<Below<Inside> | "map">
        callback: optional
      nav:
        description: Adds `<nav>`.
        overloads: *global3
        opens: Flow<Below<Inside>>
        callback: optional
      noscript:
        description: Adds `<noscript>`.
        overloads: *global3
        opens: Flow<Below<Inside> | "noscript">
        callback: optional
      object:
        description: Adds `<object>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["object"]', text?: Content }
        opens: Flow<Below<Inside>>
        callback: optional
      search:
        description: Adds `<search>`.
        overloads: *global3
        opens: Flow<Below<Inside>>
        callback: optional
      section:
        description: Adds `<section>`.
        overloads: *global3
        opens: Flow<Below<Inside>>
        callback: optional
      slot:
        description: Adds `<slot>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["slot"]', text?: Content }
        opens: Flow<Below<Inside>>
        callback: optional
      audio:
        description: Adds `<audio>`.
        params: { attributes?: 'Attributes["audio"]' }
        opens: FlowMedia<Below<Inside> | "audio">
        callback: optional
      video:
        description: Adds `<video>`.
        params: { attributes?: 'Attributes["video"]' }
        opens: FlowMedia<Below<Inside> | "video">
        callback: optional
      menu:
        description: Adds `<menu>`.
        params: *global2
        opens: List<Below<Inside>>
        callback: optional
      ol:
        description: Adds `<ol>`.
        params: { attributes?: 'Attributes["ol"]' }
        opens: List<Below<Inside>>
        callback: optional
      ul:
        description: Adds a list. `ul((l) => l.li("Dill"))` gives `<ul><li>Dill</li></ul>`.
        params: *global2
        opens: List<Below<Inside>>
        callback: optional
      p:
        description: Adds a paragraph. `p((p) => p.text("A ").em("seed"))` gives `<p>A <em>seed</em></p>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      pre:
        description: Adds `<pre>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      table:
        description: Adds a table. Its rows stand in `thead`, `tbody` or `tfoot`.
        params: *global2
        opens: Table<Below<Inside>>
        callback: optional
      dl:
        description: Adds `<dl>`.
        params: *global2
        opens: Terms<Below<Inside>>
        callback: optional
      hr:
        description: Adds `<hr>`.
        params: *global2
  PhrasingElements:
    description: Those whose content is the same wherever they stand.
    typeParams: Inside
    mixins: [Links<Inside>]
    methods:
      math:
        description: Adds MathML. `math((m) => m.element("mi", "x"))` gives `<math><mi>x</mi></math>`.
        params: { attributes?: ForeignAttributes }
        opens: MathMl<Below<Inside>>
        callback: optional
      svg:
        description: 'Adds SVG. `svg((s) => s.element("circle", { r: 4 }))` gives `<svg><circle r="4"></circle></svg>`.'
        params: { attributes?: ForeignAttributes }
        opens: Svg<Below<Inside>>
        callback: optional
      text:
        description: Adds text. `text("1 < 2")` gives `1 &lt; 2`.
        params: { text: Text }
      datalist:
        description: Adds `<datalist>`.
        params: *global2
        opens: Datalist<Below<Inside>>
        callback: optional
      iframe:
        description: Adds `<iframe>`.
        params: { attributes?: 'Attributes["iframe"]' }
      abbr:
        description: Adds `<abbr>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      b:
        description: Adds `<b>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      bdi:
        description: Adds `<bdi>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      bdo:
        description: Adds `<bdo>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      button:
        description: Adds `<button>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["button"]', text?: Content }
        opens: Phrasing<Below<Inside> | "button">
        callback: optional
      cite:
        description: Adds `<cite>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      code:
        description: Adds `<code>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      data:
        description: Adds `<data>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["data"]', text?: Content }
        opens: Phrasing<Below<Inside>>
        callback: optional
      dfn:
        description: Adds `<dfn>`.
        overloads: *global3
        opens: Phrasing<Below<Inside> | "dfn">
        callback: optional
      em:
        description: Adds `<em>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      i:
        description: Adds `<i>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      kbd:
        description: Adds `<kbd>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      label:
        description: Adds `<label>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["label"]', text?: Content }
        opens: Phrasing<Below<Inside> | "label">
        callback: optional
      mark:
        description: Adds `<mark>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      meter:
        description: Adds `<meter>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["meter"]', text?: Content }
        opens: Phrasing<Below<Inside> | "meter">
        callback: optional
      output:
        description: Adds `<output>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["output"]', text?: Content }
        opens: Phrasing<Below<Inside>>
        callback: optional
      progress:
        description: Adds `<progress>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["progress"]', text?: Content }
        opens: Phrasing<Below<Inside> | "progress">
        callback: optional
      q:
        description: Adds `<q>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["q"]', text?: Content }
        opens: Phrasing<Below<Inside>>
        callback: optional
      s:
        description: Adds `<s>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      samp:
        description: Adds `<samp>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      small:
        description: Adds `<small>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      span:
        description: Adds `<span>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      strong:
        description: Adds `<strong>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      sub:
        description: Adds `<sub>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      sup:
        description: Adds `<sup>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      time:
        description: Adds `<time>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["time"]', text?: Content }
        opens: Phrasing<Below<Inside>>
        callback: optional
      u:
        description: Adds `<u>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      var:
        description: Adds `<var>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      picture:
        description: Adds `<picture>`.
        params: *global2
        opens: Picture<Below<Inside>>
        callback: true
      ruby:
        description: Adds `<ruby>`.
        params: *global2
        opens: Ruby<Below<Inside>>
        callback: true
      select:
        description: Adds `<select>`.
        params: { attributes?: 'Attributes["select"]' }
        opens: Select<Below<Inside>>
        callback: optional
      textarea:
        description: Adds `<textarea>`.
        overloads:
          - { text: Text }
          - { attributes?: 'Attributes["textarea"]', text?: Text }
      area:
        description: Adds `<area>`.
        params: { attributes?: 'Attributes["area"]' }
      br:
        description: Adds `<br>`.
        params: *global2
      embed:
        description: Adds `<embed>`.
        params: { attributes?: 'Attributes["embed"]' }
      img:
        description: 'Adds an image. `img({ src: "a.png", alt: "" })` gives `<img src="a.png" alt="">`.'
        params: { attributes?: 'Attributes["img"]' }
      input:
        description: "Adds a field. `input({ required: true, disabled: false })` gives `<input required>`."
        params: { attributes?: 'Attributes["input"]' }
      wbr:
        description: Adds `<wbr>`.
        params: *global2
  Headings:
    description: The headings.
    typeParams: Inside
    mixins: [RankedHeadings<Inside>]
    methods:
      hgroup:
        description: Adds `<hgroup>`.
        params: *global2
        opens: HeadingGroup<Below<Inside>>
        callback: true
  Scripts:
    description: What may stand between the parts of any element.
    typeParams: Inside
    methods:
      script:
        description: Adds a script. Its text is written as it is, and the call throws if a browser would not read it whole.
        overloads:
          - { text: Text }
          - { attributes?: 'Attributes["script"]', text?: Text }
      template:
        description: Adds `<template>`.
        params: { attributes?: 'Attributes["template"]' }
        opens: Template<Extract<Inside, "noscript">>
        callback: optional
      json:
        description: 'Adds data as JSON. `json({ a: 1 })` gives `<script type="application/json">{"a":1}</script>`.'
        overloads:
          - { data: unknown }
          - { attributes: 'Attributes["script"]', data: unknown }
  Ending:
    mixins: [Comments]
    methods:
      end:
        description: Ends the element. A callback need not call it.
        last: true
  Comments:
    methods:
      comment:
        description: Adds a comment. `comment("note")` gives `<!--note-->`.
        params: { text: string }
  RankedHeadings:
    typeParams: Inside
    methods:
      h1:
        description: Adds `<h1>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      h2:
        description: Adds `<h2>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      h3:
        description: Adds `<h3>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      h4:
        description: Adds `<h4>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      h5:
        description: Adds `<h5>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
      h6:
        description: Adds `<h6>`.
        overloads: *global3
        opens: Phrasing<Below<Inside>>
        callback: optional
  ListParts:
    typeParams: Inside
    methods:
      li:
        description: Adds `<li>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["li"]', text?: Content }
        opens: Flow<Below<Inside>>
        callback: optional
  TermParts:
    typeParams: Inside
    methods:
      dt:
        description: Adds `<dt>`.
        overloads: *global3
        opens: Flow<Below<Inside> | "dt">
        callback: optional
      dd:
        description: Adds `<dd>`.
        overloads: *global3
        opens: Flow<Below<Inside>>
        callback: optional
  TableParts:
    typeParams: Inside
    methods:
      caption:
        description: Adds `<caption>`.
        overloads: *global3
        opens: Flow<Below<Inside> | "caption">
        callback: optional
      colgroup:
        description: Adds `<colgroup>`.
        params: { attributes?: 'Attributes["colgroup"]' }
        opens: Columns<Below<Inside>>
        callback: optional
      thead:
        description: Adds `<thead>`.
        params: *global2
        opens: Rows<Below<Inside>>
        callback: optional
      tbody:
        description: Adds `<tbody>`.
        params: *global2
        opens: Rows<Below<Inside>>
        callback: optional
      tfoot:
        description: Adds `<tfoot>`.
        params: *global2
        opens: Rows<Below<Inside>>
        callback: optional
  RowParts:
    typeParams: Inside
    methods:
      tr:
        description: Adds `<tr>`.
        params: *global2
        opens: Cells<Below<Inside>>
        callback: optional
  CellParts:
    typeParams: Inside
    methods:
      td:
        description: Adds `<td>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["td"]', text?: Content }
        opens: Flow<Below<Inside>>
        callback: optional
      th:
        description: Adds `<th>`.
        overloads:
          - { text: Content }
          - { attributes?: 'Attributes["th"]', text?: Content }
        opens: Flow<Below<Inside> | "th">
        callback: optional
  OptionParts:
    typeParams: Inside
    methods:
      option:
        description: Adds `<option>`.
        overloads:
          - { text: Text }
          - { attributes?: 'Attributes["option"]', text?: Text }
  OptionGroups:
    typeParams: Inside
    methods:
      optgroup:
        description: Adds `<optgroup>`.
        params: { attributes?: 'Attributes["optgroup"]' }
        opens: Options<Below<Inside>>
        callback: optional
  MediaParts:
    typeParams: Inside
    methods:
      source:
        description: Adds `<source>`.
        params: { attributes?: 'Attributes["source"]' }
      track:
        description: Adds `<track>`.
        params: { attributes?: 'Attributes["track"]' }
  Links:
    typeParams: Inside
    methods:
      link:
        description: Adds `<link>`.
        params: { attributes?: 'Attributes["link"]' }
      meta:
        description: Adds `<meta>`.
        params: { attributes?: 'Attributes["meta"]' }
  Styles:
    typeParams: Inside
    methods:
      style:
        description: Adds a style sheet. Its text is written as it is, and the call throws if a browser would not read it whole.
        overloads:
          - { text: Text }
          - { attributes?: 'Attributes["style"]', text?: Text }
