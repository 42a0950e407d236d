# yaml-language-server: $schema=../generator/schema/descriptor.schema.json
name: Descriptor
start: describe
package: "@acme/descriptor-builder"
description: A fluentgen descriptor, which is also its root block.
imports:
  "@acme/fluentgen": [Descriptor]
types:
  Minimum: { type: integer, minimum: 0, maximum: 1000 }
  Maximum: { type: integer, minimum: 1, maximum: 1000 }
  SchemaObject: { type: object }
mixins: [Declaration, Members]
methods:
  setName:
    description: Names the root block. `Email` gives the types `EmailHelper` and `EmailStart`.
    params: { name: string }
    exactly: 1
  setStart:
    description: Names the function that starts a chain. The default is `create`.
    params: { name: string }
    atMost: 1
  setPackage:
    description: Names the npm package that holds the API.
    params: { name: string }
    atMost: 1
  setSchemaLocation:
    description: Sets `$schema`, which gives editors completion if the result is saved as JSON.
    params: { location: string }
    atMost: 1
  immutable:
    description: Makes every call give a new builder, and leave the old one as it was.
    atMost: 1
    contract: optional
  cloneable:
    description: Gives the builders `$clone()`. Not with `immutable` or `async`.
    atMost: 1
    contract: optional
  async:
    description: Lets helper methods return promises, which the ending awaits in order.
    atMost: 1
    contract: optional
  compact:
    description: Generates less code for bundles, at some cost in time for each call.
    atMost: 1
    contract: optional
  addImport:
    description: Imports TypeScript types for signatures to use.
    params: { module: string, "...names": "string[]" }
  addType:
    description: Adds a JSON Schema, which becomes an exported type and a run-time check.
    params: { name: string, schema: SchemaObject | boolean }
  startBlock:
    description: Starts a block, for a method to open or another block to mix in.
    params: { name: string }
    opens: Block
  build:
    description: |
      Gives the descriptor as plain data.

      `describe().setName("Job").addMethod("run").last().build()` gives `{ name: "Job", methods: { run: { last: true } } }`.
    last: true
    returns: Descriptor
blocks:
  Block:
    description: A set of methods with rules of its own.
    mixins: [Declaration, Members]
    methods:
      setStart:
        description: Names a further function that starts a chain in this block.
        params: { name: string }
        atMost: 1
        contract: optional
      endBlock:
        description: Ends the block and goes back to the descriptor.
        last: true

  Method:
    description: A method. It ends with the call that says how often the method may be called.
    mixins: [Declaration]
    # A selector has no type parameters. `returns` rules out `opens` and a count, and a query
    # has no group and is never required.
    order: >-
      (select | setTypeParams)?
      ( returns query
      | (group | requiredWith)* returns (group | requiredWith)* last
      | (group | requiredWith | opens)* (last | anyTimes | atLeast | atMost | between | exactly) )
    methods:
      addParam:
        description: Adds a parameter, typed by TypeScript text or a JSON Schema. `name?` is optional and `...name` is a rest parameter.
        params: { name: string, type: string | SchemaObject }
        group: signature
      startOverload:
        description: Starts one of several parameter lists.
        opens: Overload
        group: signature
      select:
        description: Makes the method a choice of names, as in `.level().warn()`.
        params: { choice: string, "...more": "string[]" }
        group: signature
      property:
        description: Makes the method a step without parentheses, as in `.not.to.be`.
        group: signature
        atMost: 1
        contract: optional
      optionalInContract:
        description: "Lets a helper leave the method out. It writes `contract: optional`."
        atMost: 1
        contract: optional
      deprecated:
        description: Marks the method `@deprecated`.
        params: { "reason?": string }
        atMost: 1
      group:
        description: Joins a group of alternatives. Once one member is called, the others are gone.
        params: { name: string | number }
        atMost: 1
      after:
        description: Hides the method until each of these methods or groups has been called.
        params: { target: string | number, "...more": "(string | number)[]" }
        atMost: 1
      requiredWith:
        description: Requires the method if any of these methods or groups is called.
        params: { target: string | number, "...more": "(string | number)[]" }
        atMost: 1
      opens:
        description: Makes the call enter a block, or several in turn.
        params: { block: string, "...more": "string[]" }
        atMost: 1
      callback:
        description: Makes the last argument a function that fills the opened block.
        params: { "mode?": '"optional" | "either"' }
        after: opens
        atMost: 1
        contract: optional
      rebinds:
        description: Gives a type parameter of the block another type after the call.
        params: { typeParam: string, type: string }
        contract: optional
      awaitable:
        description: Makes `await` on the builder call this method. End the method with `last`.
        atMost: 1
        contract: optional
      returns:
        description: Makes the call give the helper's value. End the method with `last` or `query`.
        params: { type: string }
      anyTimes:
        description: Ends a method that may be called any number of times.
        last: true
      atLeast:
        description: Ends a method that must be called this many times or more.
        params: { count: Minimum }
        last: true
      atMost:
        description: Ends a method that may be called up to this many times.
        params: { count: Maximum }
        last: true
      between:
        description: Ends a method that has both a minimum and a maximum.
        params: { atLeast: Minimum, atMost: Maximum }
        last: true
      exactly:
        description: Ends a method that must be called exactly this many times.
        params: { count: Maximum }
        last: true
      last:
        description: Ends a method whose call ends its block.
        requiredWith: awaitable
        last: true
      query:
        description: Ends a method that gives a value and changes no state.
        last: true

  Overload:
    description: One parameter list of a method that has several.
    methods:
      addParam:
        description: Adds a parameter to this list.
        params: { name: string, type: string | SchemaObject }
      endOverload:
        description: Ends the list and goes back to the method.
        last: true

  Declaration:
    methods:
      setDescription:
        description: Sets the doc comment.
        params: { text: string }
        atMost: 1
      setTypeParams:
        description: Sets TypeScript type parameters, such as `T extends object`.
        params: { text: string }
        atMost: 1

  Members:
    methods:
      setOrder:
        description: Sets a regular expression over method names, such as `select from where?`.
        params: { expression: string }
        atMost: 1
      setWithout:
        description: Sets the type, over the block's type parameters, that names methods not to offer.
        params: { type: string }
        atMost: 1
        contract: optional
      addMixin:
        description: Copies in the methods of another block.
        params: { block: string }
      addMethod:
        description: |
          Starts a method. End it with a count such as `atMost`, or with `anyTimes`, `last` or `query`.

          `.addMethod("subject").addParam("text", "string").atMost(1)` gives `subject: { params: { text: "string" }, atMost: 1 }`.
        params: { name: string }
        opens: Method
