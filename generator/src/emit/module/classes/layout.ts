import { LINE_WIDTH } from "../../break-line.js";
import { braced, indent, quote } from "../../printer.js";

/** How far the statements of a method are indented, and the entries of `rules`. */
export const IN_METHOD = 6;
export const IN_RULES = 4;

/** A list on one line if that fits after `margin` spaces, else one item to a line. */
export function listed(
  margin: number,
  open: string,
  items: readonly string[],
  close: string,
): string[] {
  const line = open + items.join(", ") + close;
  if (fits(margin, line) && !line.includes("\n")) return [line];
  const lines = items.flatMap((item) => `${item},`.split("\n"));
  return [open.trimEnd(), ...indent(lines), close.trimStart()];
}

/** An `if` in a method. A test may hold line breaks, which are kept if it is too long for one. */
export function ifAny(tests: readonly string[], statement: string): string[] {
  const head = `if (${oneLine(tests.join(" || "))})`;
  if (fits(IN_METHOD, `${head} ${statement}`)) return [`${head} ${statement}`];
  if (fits(IN_METHOD, `${head} {`)) return braced(head, [statement]);
  return ["if (", ...operandLines(tests, "||", 1), ...braced(")", [statement])];
}

/** The body of an arrow function in a rule, which is true if any of the tests is. */
export function anyOf(tests: readonly string[]): string {
  const line = ` ${oneLine(tests.join(" || "))}`;
  const isShort = fits(IN_METHOD + "misfits: ($args) =>,".length, line);
  return isShort ? line : ["", ...operandLines(tests, "||", 1)].join("\n");
}

/** Operands in parentheses, which `ifAny` can put on a line each. They stand `depth` levels in. */
export function parenthesized(
  operands: readonly string[],
  operator: "&&" | "||",
  depth = 2,
): string {
  return ["(", ...operandLines(operands, operator, depth), ")"].join("\n");
}

function operandLines(operands: readonly string[], operator: string, depth: number): string[] {
  const lines = operands
    .map((operand, index) => (index < operands.length - 1 ? `${operand} ${operator}` : operand))
    .flatMap((text) =>
      fits(IN_METHOD + 2 * depth, oneLine(text)) ? oneLine(text) : text.split("\n"),
    );
  return indent(lines);
}

function fits(margin: number, line: string): boolean {
  return margin + line.length <= LINE_WIDTH;
}

function oneLine(text: string): string {
  return text.replace(/(?<=\()\n *|\n *(?=\))/g, "").replace(/\n */g, " ");
}

/** A string literal in the quotes that need fewer escapes. */
export function literal(text: string): string {
  const quoted = quote(text);
  if (!text.includes('"') || /['\\]/.test(text)) return quoted;
  return `'${quoted.slice(1, -1).replaceAll('\\"', '"')}'`;
}
