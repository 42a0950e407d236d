import type { BlockDescriptor, Descriptor } from "@acme/fluentgen";
import { BlockRecorder } from "./block-recorder.js";
import type { BlockHelper, DescriptorHelper, SchemaObject } from "./generated/index.js";
import { checkNewName, checkNewNames, has } from "./names.js";

const OWNER = "the descriptor";

/** Fills a descriptor as plain data. */
class DescriptorRecorder extends BlockRecorder implements DescriptorHelper {
  readonly #head: Omit<Descriptor, Exclude<keyof BlockDescriptor, "start"> | "blocks"> = {
    name: "",
  };
  readonly #imports = new Map<string, string[]>();
  #blocks: Descriptor["blocks"];

  constructor() {
    super("the root block");
  }

  setName(name: string): void {
    checkNewName("Block", name, has(this.#blocks, name), OWNER);
    this.#head.name = name;
  }

  override setStart(name: string): void {
    this.#head.start = name;
  }

  setPackage(name: string): void {
    this.#head.package = name;
  }

  setSchemaLocation(location: string): void {
    this.#head.$schema = location;
  }

  immutable(): void {
    this.#head.immutable = true;
  }

  cloneable(): void {
    this.#head.cloneable = true;
  }

  async(): void {
    this.#head.async = true;
  }

  compact(): void {
    this.#head.compact = true;
  }

  addImport(module: string, ...names: string[]): void {
    checkNewName("Module", module, false, OWNER);
    checkNewNames("Type", names, this.#typeNames(), OWNER);
    this.#imports.set(module, [...(this.#imports.get(module) ?? []), ...names]);
  }

  addType(name: string, schema: SchemaObject | boolean): void {
    checkNewNames("Type", [name], this.#typeNames(), OWNER);
    const copy = structuredClone(schema);
    (this.#head.types ??= {})[name] = copy;
  }

  startBlock(name: string): BlockHelper {
    checkNewName("Block", name, name === this.#head.name || has(this.#blocks, name), OWNER);
    const recorder = new BlockRecorder(`block ${JSON.stringify(name)}`);
    (this.#blocks ??= {})[name] = recorder.block;
    return recorder;
  }

  build(): Descriptor {
    return {
      ...this.#head,
      ...(this.#imports.size > 0 && { imports: Object.fromEntries(this.#imports) }),
      ...this.block,
      ...(this.#blocks && { blocks: this.#blocks }),
    };
  }

  /** Imports and schemas share one set of names. */
  #typeNames(): string[] {
    return [...this.#imports.values(), Object.keys(this.#head.types ?? {})].flat();
  }
}

/** The default helper, for one descriptor. `describe.run` takes it, and your own can wrap it. */
export function dataHelper(): DescriptorHelper {
  return new DescriptorRecorder();
}
