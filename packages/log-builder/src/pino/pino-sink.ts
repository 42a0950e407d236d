import { type Fields, setField } from "../fields.js";
import type { Level, LogRecord, Sink } from "../sink.js";
import { Adjustments } from "./adjustments.js";
import { readSetup } from "./pino-setup.js";
import { FieldNames, type Renames } from "./renames.js";
import { repaired } from "./repair.js";

/** The part of a pino logger that the sink needs. */
export type PinoLogger = Record<Level, (fields: object, message: string) => void> & {
  isLevelEnabled(level: string): boolean;
};

/** Fastify's type for a request's logger has only the levels, and so has its logger when logging is off. */
type GivenLogger = Omit<PinoLogger, "isLevelEnabled"> & Partial<PinoLogger>;

export interface PinoSinkOptions {
  /**
   * Whether to open what pino alone writes as `{}`. By default an error, a `Map` or a `Set` is opened
   * unless pino was told to hide something in its field. `true` opens these everywhere, and `Headers`
   * and their like too. With `false`, no value shows more than it would through pino alone.
   */
  readonly reveal?: boolean | undefined;
  /** Needed only for a wrapper around pino. Default: pino's own option, or else `"err"`. */
  readonly errorKey?: string | undefined;
  /** Needed only for a wrapper around pino. Default: pino's own option, or else `"msg"`. */
  readonly messageKey?: string | undefined;
}

/** All that can be assumed of a logger whose options cannot be read. */
const DEFAULT_RULES = {
  serializers: { err: (error: unknown) => error },
  redactors: {},
  guardsEveryField: true,
};

/**
 * Writes to a pino logger. Its level, serializers, redaction and other callbacks apply as they do
 * without the sink, and a field that they guard shows no more than it would through pino alone.
 *
 * @example
 * const log = createLogger(pinoSink(pino({ redact: ["user.password"] })));
 */
export function pinoSink(logger: GivenLogger, options: PinoSinkOptions = {}): Sink {
  if (!isLogger(logger)) {
    throw new TypeError("pinoSink needs a pino logger, as in pinoSink(pino()).");
  }
  const setup = readSetup(logger);
  const { errorKey = setup?.errorKey ?? "err", messageKey = setup?.messageKey ?? "msg" } = options;
  const { reveal } = options;
  if (reveal !== undefined && typeof reveal !== "boolean")
    throw new TypeError("The option reveal is true or false.");
  const names = new FieldNames(errorKey, messageKey);
  const adjustments = new Adjustments(setup ?? DEFAULT_RULES, errorKey, reveal);

  function goesAsItIs(record: LogRecord): boolean {
    const { fields } = record;
    for (const name in fields) {
      if (names.isTaken(name, record) || adjustments.areNeeded(name, fields[name])) return false;
    }
    return !("exception" in record && adjustments.areNeeded(errorKey, record.exception));
  }

  function entryOf(record: LogRecord, fields: LogRecord["fields"]): Fields {
    return "exception" in record ? { [errorKey]: record.exception, ...fields } : { ...fields };
  }

  function write(given: LogRecord): void {
    const record = adjustments.withCause(given);
    const { level, message } = record;
    if (goesAsItIs(record)) {
      logger[level](entryOf(record, record.fields), message);
      return;
    }
    const renames = names.renames(record);
    const entry = entryOf(record, renamed(record.fields, renames.early));
    if (setup) {
      (setup.derive(adjustments.changes(record, renames)) as PinoLogger)[level](entry, message);
    } else if (reveal) {
      logger[level](adjustments.changes(record, renames).lastStep(entry), message);
    } else {
      logger[level](withheld(entry, renames), message);
    }
  }

  // pino puts its empty `silent` in the place of a disabled level, which is far quicker to ask.
  const silent: unknown = setup && Reflect.get(logger, "silent");

  return {
    isEnabled: (level) => logger[level] !== silent && (logger.isLevelEnabled?.(level) ?? true),
    write(record) {
      try {
        write(record);
      } catch (failure) {
        // A failure that no value explains is a callback's or the destination's, and the caller's.
        const second = repaired(record);
        if (!second) throw failure;
        write(second);
      }
    },
  };
}

/** Without `isLevelEnabled`, `child` tells a logger from `console`, which takes its arguments otherwise. */
function isLogger(value: unknown): boolean {
  const { isLevelEnabled, child } = Object(value) as Record<string, unknown>;
  return typeof (isLevelEnabled ?? child) === "function";
}

function renamed(fields: LogRecord["fields"], names: ReadonlyMap<string, string>): Fields {
  const result: Fields = {};
  for (const [name, value] of Object.entries(fields)) {
    setField(result, names.get(name) ?? name, value);
  }
  return result;
}

/** Under a new name, a value would escape whatever redaction a wrapped logger has for the old. */
function withheld(entry: Fields, { early, late }: Renames): Fields {
  const result = renamed(entry, late);
  for (const name of [...early.values(), ...late.values()]) result[name] = "[Not shown]";
  return result;
}
