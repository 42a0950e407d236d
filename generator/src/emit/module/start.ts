import type { Api, Block } from "../../model/api.js";
import { blockExports } from "../../model/exported-names.js";
import { breakLine } from "../break-line.js";
import { angled, braced, docComment, Printer } from "../printer.js";

/** `start.ts`: the entry functions with their public types. */
export function emitStart(api: Api): string {
  const printer = new Printer(api, "start");
  printer.namespace("./classes.js", "$classes", "value");
  const sections = api.blocks.flatMap((block, index) => {
    if (block.start === undefined) return [];
    const suffix = index === 0 ? "" : `_${block.name}`;
    const head = `const $start${suffix} = $classes.$entry${suffix} as`;
    return [
      [...docComment(descriptionOf(block)), ...braced(head, members(api, printer, block), ";")],
      [`export { $start${suffix} as ${block.start} };`],
    ];
  });
  return printer.print(sections);
}

function descriptionOf({ name, description }: Block): string {
  return description?.trim() ? description : `Starts a \`${name}\` chain.`;
}

function members(api: Api, printer: Printer, block: Block): string[] {
  const names = blockExports(block.name);
  const own = block.typeParams.map(({ name }) => name);
  const params = printer.typeParams(block.typeParams, "function");
  const helper = printer.use("./contract.js", names.helper) + angled(own);
  const given = api.immutable ? `makeHelper: () => ${helper}` : `helper: ${helper}`;
  const start = (...parent: string[]): string =>
    printer.use("./builders.js", names.start) + angled([...own, ...parent]);
  const options = `options?: ${printer.use("./protocol.js", "ChainOptions")}`;
  const finished = printer.use("./state.js", "Finished");
  const callback = `callback: (builder: ${start(`${finished}<void>`)}) => ${finished}<$Result>`;
  const factory = `factory${angled([...params, "$Args extends unknown[] = []"])}`;
  return [
    ...docComment(descriptionOf(block)),
    `${angled(params)}(${given}, ${options}): ${start()};`,
    ...docComment(
      "Gives a function that starts each chain on a fresh helper, made from its arguments.",
    ),
    `${factory}(makeHelper: (...args: $Args) => ${helper}, ${options}): (...args: $Args) => ${start()};`,
    ...docComment("Runs a whole chain. The callback must return what the chain's last call gives."),
    `run${angled([...params, "$Result = unknown"])}(${callback}, ${given}, ${options}): $Result;`,
  ].flatMap(breakLine);
}
