import { refuse, ValidationError, type Target } from "./errors.js";
import type { StandardSchema } from "./standard-schema.js";

export function checkSchema(target: Target, schema: unknown): void {
  if (schema !== undefined && !("~standard" in Object(schema))) {
    refuse(target, "schema must be a Standard Schema");
  }
}

/**
 * An empty reply reads as `undefined`, and the schema decides whether that will do. With a schema,
 * the result is a promise.
 */
export function readJson(
  target: Target,
  text: string,
  schema: StandardSchema | undefined,
  subject = text ? "the reply" : "the empty reply",
): unknown {
  let value: unknown;
  try {
    if (text) value = JSON.parse(text);
  } catch (error) {
    throw new ValidationError(target, `${subject} is not JSON`, [{ message: String(error) }]);
  }
  return schema ? validate(target, value, schema, subject) : value;
}

async function validate(
  target: Target,
  value: unknown,
  schema: StandardSchema,
  subject: string,
): Promise<unknown> {
  const verdict = await schema["~standard"].validate(value);
  if (!verdict.issues) return verdict.value;
  const path = verdict.issues[0]?.path
    ?.map((step) => String(typeof step === "object" ? step.key : step))
    .join(".");
  const problem = `${subject} fails the schema${path ? ` at ${path}` : ""}`;
  throw new ValidationError(target, problem, verdict.issues);
}
