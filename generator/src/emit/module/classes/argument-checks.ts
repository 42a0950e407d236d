import type { Check, Method, Param } from "../../../model/api.js";
import { braced, marked, paramNames, quote, type Printer } from "../../printer.js";
import { IN_METHOD, listed, parenthesized } from "./layout.js";
import { support } from "./support-modules.js";

/** How a method takes its arguments, checks them and hands them to the helper. */
export interface Arguments {
  readonly params: readonly string[];
  /** Statements that separate a callback from the arguments before it. */
  readonly unpack: readonly string[];
  readonly forward: string;
  /** Tests, of which one is true if an argument has the wrong type. */
  readonly wrongTypes: readonly string[];
  /** The arguments whose types a refusal lists. */
  readonly shown: readonly string[];
  /** Statements that throw with a schema's own account of what is wrong. */
  readonly schemaChecks: readonly string[];
}

export function argumentsOf(printer: Printer, method: Method): Arguments {
  const [params, ...overloads] = method.signatures;
  const isFixed = overloads.length === 0 && params.every(({ kind }) => kind === "required");
  // Spreading keeps the number of arguments, which helpers and listeners can see.
  const names = isFixed ? paramNames(params) : ["...$args"];
  const { wrongTypes, schemaChecks } = checksOf(printer, method, isFixed ? names : undefined);
  const plain = { params: names, unpack: [], forward: names.join(", "), schemaChecks };
  if (!method.callback) return { ...plain, wrongTypes, shown: wrongTypes.length > 0 ? names : [] };

  const withCallback = [...names, "$callback"];
  const noFunction = 'typeof $callback !== "function"';
  if (method.callback === "required") {
    const taking = isFixed
      ? { params: withCallback }
      : { unpack: ["const $callback = $args.pop();"] };
    return { ...plain, ...taking, wrongTypes: [...wrongTypes, noFunction], shown: withCallback };
  }
  if (isFixed) {
    const wrong = [...wrongTypes, `($callback !== undefined && ${noFunction})`];
    return { ...plain, params: withCallback, wrongTypes: wrong, shown: withCallback };
  }
  const take = `${support(printer, "$callbacks")}.take($args, ${callbackBounds(method).join(", ")})`;
  const shown = wrongTypes.length > 0 ? names : [];
  return { ...plain, unpack: [`const $callback = ${take};`], wrongTypes, shown };
}

/** How many arguments come before an optional callback, and among how many `undefined` is a value. */
function callbackBounds({ signatures }: Method): number[] {
  const required = Math.min(...signatures.map(countRequired));
  const kept = signatures.flat().some(({ kind, check }) => kind === "rest" && mayBeUndefined(check))
    ? Infinity
    : Math.max(
        ...signatures.map(
          (params) =>
            params.findLastIndex(
              ({ kind, check }) => kind === "required" && mayBeUndefined(check),
            ) + 1,
        ),
      );
  return kept > required ? [required, kept] : [required];
}

/** For an array, whether its items may be. */
function mayBeUndefined(check: Check | undefined): boolean {
  if (check?.kind === "array") return mayBeUndefined(check.item);
  if (check?.kind === "union") return check.members.some(mayBeUndefined);
  return check === undefined || (check.kind === "literal" && check.value === undefined);
}

function countRequired(params: readonly Param[]): number {
  return params.filter(({ kind }) => kind === "required").length;
}

/** `names` are those of the parameters, unless the arguments are in `$args`. */
export function checksOf(
  printer: Printer,
  method: Method,
  names: readonly string[] | undefined,
): Pick<Arguments, "wrongTypes" | "schemaChecks"> {
  const [params, ...overloads] = method.signatures;
  if (overloads.length > 0) {
    const matches = method.signatures.map((signature) => signatureMatch(printer, signature));
    const any = parenthesized(
      [...new Set(matches.map((tests) => parenthesized(tests, "&&", 3)))],
      "||",
    );
    return {
      wrongTypes: matches.some(({ length }) => length === 0) ? [] : [`!${any}`],
      schemaChecks: [],
    };
  }

  const wrongTypes: string[] = [];
  const schemaChecks: string[] = [];
  for (const [index, param] of params.entries()) {
    const { check, kind, name } = param;
    if (!check) continue;
    const value = names?.[index] ?? fromList(param, index);
    const isOptional = kind === "optional";
    const problem = schemaProblem(printer, check, value);
    if (problem === undefined) {
      wrongTypes.push(misfit(printer, check, value, isOptional));
      continue;
    }
    const call = listed(
      IN_METHOD + (isOptional ? 2 : 0),
      `${support(printer, "$arguments")}.requireValid(`,
      ["this", quote(method.name), quote(name), problem],
      ");",
    );
    schemaChecks.push(...(isOptional ? braced(`if (${value} !== undefined)`, call) : call));
  }
  return { wrongTypes, schemaChecks };
}

function misfit(printer: Printer, check: Check, value: string, isOptional: boolean): string {
  if (check.kind === "typeof") {
    const wrong = `typeof ${value} !== "${check.type}"`;
    return isOptional ? `(${value} !== undefined && ${wrong})` : wrong;
  }
  return `!${parenthesized(alternatives(printer, check, value, isOptional), "||")}`;
}

/** Tests, of which one is true if the value fits. */
function alternatives(
  printer: Printer,
  check: Check,
  value: string,
  isOptional: boolean,
): string[] {
  const members = check.kind === "union" ? check.members : [check];
  const tests = members.map((member) => fits(printer, member, value));
  return isOptional ? [`${value} === undefined`, ...tests] : tests;
}

/** The parameter lists of a method for an error message, with the types that are checked. */
export function describeSignatures({ signatures, callback }: Method): string {
  const last = { required: ["callback"], optional: ["callback?"], either: [] };
  const lists = signatures.map(
    (params) =>
      `(${[...params.map(describeParam), ...(callback ? last[callback] : [])].join(", ")})`,
  );
  return (
    [...new Set(lists)].join(" or ") +
    (callback === "either" ? " or a callback in place of the last" : "")
  );
}

function fromList({ kind }: Param, index: number): string {
  if (kind !== "rest") return `$args[${index}]`;
  return index === 0 ? "$args" : `$args.slice(${index})`;
}

/** A schema can say what is wrong with a value, and so can an array of schemas. */
function schemaProblem(printer: Printer, check: Check, value: string): string | undefined {
  if (check.kind === "schema") {
    return `${support(printer, "$checks")}.check_${check.id}(${value})`;
  }
  const item = check.kind === "array" ? schemaProblem(printer, check.item, "$item") : undefined;
  return item === undefined
    ? undefined
    : `${support(printer, "$arguments")}.itemProblem(${value}, ($item) => ${item})`;
}

function fits(printer: Printer, check: Check, value: string): string {
  switch (check.kind) {
    case "typeof":
      return `typeof ${value} === "${check.type}"`;
    case "literal":
      return `${value} === ${typeof check.value === "string" ? quote(check.value) : String(check.value)}`;
    case "schema":
      return `${schemaProblem(printer, check, value) ?? ""} === undefined`;
    case "array":
      return `${support(printer, "$arrays")}.isArrayOf(\n  ${value},\n  ($item) => ${fits(printer, check.item, "$item")}\n)`;
    case "union":
      return check.members.map((member) => fits(printer, member, value)).join(" || ");
  }
}

function signatureMatch(printer: Printer, params: readonly Param[]): string[] {
  const required = countRequired(params);
  const tests = required > 0 ? [`$args.length >= ${required}`] : [];
  if (required === params.length) tests[0] = `$args.length === ${required}`;
  else if (params.at(-1)?.kind !== "rest") tests.push(`$args.length <= ${params.length}`);
  params.forEach((param, index) => {
    if (!param.check) return;
    const value = fromList(param, index);
    const ways = alternatives(printer, param.check, value, param.kind === "optional");
    tests.push(ways.length > 1 ? parenthesized(ways, "||", 4) : ways.join());
  });
  return tests;
}

function describeParam({ name, kind, type, check }: Param): string {
  const annotation = check ? `: ${type.text.replace(/\s*\n\s*/g, " ")}` : "";
  return marked(name, kind) + annotation;
}
