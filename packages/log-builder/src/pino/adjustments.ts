import { type Fields, setField } from "../fields.js";
import type { LogRecord } from "../sink.js";
import { hasToJson, isError, isOpaque } from "../values/kinds.js";
import { isPlainData } from "../values/plain-data.js";
import { readProperty } from "../values/read.js";
import { isPinosOwn, type Changes, type PinoSetup, type Serializer } from "./pino-setup.js";
import type { Renames } from "./renames.js";
import { standIn, type Opening } from "./stand-in.js";

type Rules = Pick<PinoSetup, "serializers" | "redactors" | "guardsEveryField">;

/** What must change in an entry once pino's callbacks have seen it as it was given. */
export class Adjustments {
  readonly #rules: Rules;
  readonly #errorKey: string;
  readonly #reveal: boolean | undefined;
  readonly #addsCause: boolean;

  constructor(rules: Rules, errorKey: string, reveal: boolean | undefined) {
    this.#rules = rules;
    this.#errorKey = errorKey;
    this.#reveal = reveal;
    this.#addsCause =
      reveal === undefined &&
      !this.#isGuarded(errorKey) &&
      isPinosOwn(this.#serializerOf(errorKey));
  }

  /** Adds, as a field, the cause that pino's serializer leaves out because it is no error. */
  withCause(record: LogRecord): LogRecord {
    const cause =
      this.#addsCause && "exception" in record ? plainCause(record.exception) : undefined;
    if (cause === undefined) return record;
    let name = `${this.#errorKey}Cause`;
    while (Object.hasOwn(record.fields, name)) name = `_${name}`;
    return { ...record, fields: { [name]: cause, ...record.fields } };
  }

  /** Whether pino, left to itself, might lose some of a value without a word. */
  areNeeded(name: string, value: unknown): boolean {
    if (isPlainData(value)) return false;
    if (!this.#serializerOf(name)) return standIn(value, this.#openingOf(name)) !== value;
    try {
      if (isError(value)) return this.#reveal === true && plainCause(value) !== undefined;
      return typeof value === "object" && value !== null && isOpaque(value);
    } catch {
      return false;
    }
  }

  /** A renamed field takes along the serializer and the redaction of the name that it was given. */
  changes({ fields }: LogRecord, { early, late }: Renames): Changes {
    const serializers = Object.create(null) as Record<string, Serializer>;
    const redactors = { ...this.#rules.redactors };
    const serializeAs = (given: string, written: string) => {
      const serialize = this.#serializerOf(given);
      if (serialize) serializers[written] = (value) => this.#completed(value, serialize(value));
    };
    for (const name of [...Object.keys(this.#rules.serializers), this.#errorKey]) {
      serializeAs(name, name);
    }
    for (const [given, written] of [...early, ...late]) {
      serializeAs(given, written);
      if (Object.hasOwn(redactors, given)) redactors[written] = redactors[given];
    }

    const openings = new Map<string, Opening>();
    for (const given of Object.keys(fields)) {
      const name = early.get(given) ?? late.get(given) ?? given;
      openings.set(name, this.#openingOf(this.#isGuarded(name) ? name : given));
    }

    const lastStep = (entry: Fields | undefined): Fields => {
      const result: Fields = {};
      for (const [given, value] of Object.entries(entry ?? {})) {
        const name = late.get(given) ?? given;
        const opening = openings.get(name) ?? this.#guardedOpening();
        setField(result, name, name in serializers ? value : standIn(value, opening));
      }
      return result;
    };
    return { lastStep, serializers, redactors };
  }

  /** Unless the caller has chosen, nothing is opened where pino was told to hide something. */
  #openingOf(name: string): Opening {
    const isFree = this.#reveal === undefined && !this.#isGuarded(name);
    return isFree ? "common" : this.#guardedOpening();
  }

  #guardedOpening(): Opening {
    return this.#reveal ? "all" : "none";
  }

  #isGuarded(name: string): boolean {
    return this.#rules.guardsEveryField || Object.hasOwn(this.#rules.redactors, name);
  }

  #serializerOf(name: string): Serializer | undefined {
    const { serializers } = this.#rules;
    if (Object.hasOwn(serializers, name)) return serializers[name];
    return name === this.#errorKey ? serializers.err : undefined;
  }

  /** What a serializer makes of a value stands. One that it passes over is like any other field. */
  #completed(value: unknown, serialized: unknown): unknown {
    if (serialized === value) return standIn(value, this.#guardedOpening());
    const cause = this.#reveal ? plainCause(value) : undefined;
    // `raw` is the mark of pino's own serializer, which leaves such a cause out.
    const error = serialized as { raw?: unknown; cause?: unknown } | null | undefined;
    if (cause !== undefined && error && error.raw === value) error.cause ??= standIn(cause, "all");
    return serialized;
  }
}

/** The end of a chain of causes, if it is no error and no `toJSON` stands before it. */
function plainCause(error: unknown): unknown {
  const seen = new Set<unknown>();
  let link = error;
  while (isError(link) && !seen.has(link)) {
    if (hasToJson(link)) return undefined;
    seen.add(link);
    link = readProperty(link, "cause");
  }
  return seen.size > 0 && !seen.has(link) ? link : undefined;
}
