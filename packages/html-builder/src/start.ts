import {
  startFragment,
  startPage,
  type FragmentHelper as FragmentContract,
  type FragmentStart,
  type PageHelper as PageContract,
  type PageStart,
} from "./generated/index.js";
import type { OutputOptions, RenderOptions, StringOptions } from "./options.js";
import type { GlobalAttributes } from "./standard/attributes.js";
import { asHelper } from "./writing/contract.js";
import { fragmentHelper, pageHelper } from "./writing/top-level.js";

/**
 * Starts a whole page, with the attributes of `<html>`.
 *
 * `page({ lang: "en" }).head((h) => h.title("Seeds")).body("Hi").done()` gives
 * `<!DOCTYPE html><html lang="en"><head><title>Seeds</title></head><body>Hi</body></html>`.
 */
export function page(
  attributes?: GlobalAttributes,
  options?: StringOptions,
): PageStart<string, "body">;
/** Starts a whole page that is written to an output, such as that of `stream()`. */
export function page<Result>(
  attributes: GlobalAttributes | undefined,
  options: OutputOptions<Result>,
): PageStart<Result, "body">;
export function page(
  attributes?: GlobalAttributes,
  options: RenderOptions = {},
): PageStart<unknown, "body"> {
  return startPage(asHelper<PageContract<unknown, "body">>(pageHelper(attributes, options)));
}

/**
 * Starts a part of a page: flow content, or list items, table rows, cells or options.
 *
 * `fragment().p("Hi").input({ disabled: false }).done()` gives `<p>Hi</p><input>`.
 */
export function fragment(options?: StringOptions): FragmentStart<string, "body">;
/** Starts a part of a page that is written to an output, such as that of `stream()`. */
export function fragment<Result>(options: OutputOptions<Result>): FragmentStart<Result, "body">;
export function fragment(options: RenderOptions = {}): FragmentStart<unknown, "body"> {
  return startFragment(asHelper<FragmentContract<unknown, "body">>(fragmentHelper(options)));
}
