import { describe } from "../src/index.js";

const SETTERS = {
  $schema: "setSchemaLocation",
  name: "setName",
  start: "setStart",
  package: "setPackage",
  description: "setDescription",
  typeParams: "setTypeParams",
  order: "setOrder",
  without: "setWithout",
};

const entries = (map: any) => Object.entries<any>(map ?? {});

/** Makes the calls that a person would write for a parsed descriptor. */
export function rebuild(descriptor: any) {
  const root: any = describe();
  fillBlock(root, descriptor);
  for (const mode of ["immutable", "cloneable", "async", "compact"])
    if (descriptor[mode]) root[mode]();
  for (const [module, names] of entries(descriptor.imports)) root.addImport(module, ...names);
  for (const [name, schema] of entries(descriptor.types)) root.addType(name, schema);
  for (const [name, block] of entries(descriptor.blocks)) {
    fillBlock(root.startBlock(name), block).endBlock();
  }
  return root.build();
}

function fillBlock(builder: any, block: any) {
  for (const [key, setter] of entries(SETTERS)) if (key in block) builder[setter](block[key]);
  for (const mixin of block.mixins ?? []) builder.addMixin(mixin);
  for (const [name, keys] of entries(block.methods))
    fillMethod(builder.addMethod(name), keys ?? {});
  return builder;
}

function fillMethod(builder: any, method: any) {
  if ("description" in method) builder.setDescription(method.description);
  if ("typeParams" in method) builder.setTypeParams(method.typeParams);
  if (method.deprecated)
    builder.deprecated(method.deprecated === true ? undefined : method.deprecated);
  addParams(builder, method.params);
  for (const params of method.overloads ?? [])
    addParams(builder.startOverload(), params).endOverload();
  for (const key of ["select", "group", "after", "requiredWith", "opens", "returns"]) {
    if (key in method) builder[key](...[method[key]].flat());
  }
  if (method.callback) builder.callback(method.callback === true ? undefined : method.callback);
  for (const [name, type] of entries(method.rebinds)) builder.rebinds(name, type);
  if (method.property) builder.property();
  if (method.awaitable) builder.awaitable();
  if (method.contract === "optional") builder.optionalInContract();

  const count = ["exactly", "atLeast", "atMost"].find((key) => key in method);
  if (method.last) builder.last();
  else if ("returns" in method) builder.query();
  else if ("atLeast" in method && "atMost" in method)
    builder.between(method.atLeast, method.atMost);
  else if (count) builder[count](method[count]);
  else builder.anyTimes();
}

function addParams(builder: any, params: any) {
  for (const [name, type] of entries(params)) builder.addParam(name, type);
  return builder;
}
