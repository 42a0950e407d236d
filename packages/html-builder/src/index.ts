export type { Ancestor } from "./ancestors.js";
export type {
  Cells,
  Component,
  Flow,
  List,
  Metadata,
  Options,
  Phrasing,
  Rows,
} from "./components.js";
export * from "./generated/index.js";
export { HtmlError } from "./html-error.js";
export type { Output, RenderOptions } from "./options.js";
export type { Attributes, GlobalAttributes } from "./standard/attributes.js";
export { fragment, page } from "./start.js";
export { stream, type StreamOutput } from "./stream.js";
export { trusted, type Trusted } from "./trusted.js";
export type { Content, Text } from "./values.js";
