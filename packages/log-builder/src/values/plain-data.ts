import { hasToJson, isPlainObject } from "./kinds.js";
import { MAX_DEPTH, MAX_OBJECTS } from "./read.js";

/**
 * Whether a value holds only what JSON writes in full, within the limits of read.ts. Most values do,
 * and this finds it out without allocating. A cycle ends at the limit of depth.
 */
export function isPlainData(value: unknown): boolean {
  try {
    return roomAfter(value, 0, MAX_OBJECTS) >= 0;
  } catch {
    return false;
  }
}

/** How many more objects may follow this value; negative if it is not plain. */
function roomAfter(value: unknown, depth: number, room: number): number {
  if (typeof value === "string" || typeof value === "boolean") return room;
  if (typeof value === "number") return Number.isFinite(value) ? room : -1;
  if (value === undefined || value === null) return room;
  if (typeof value !== "object" || depth >= MAX_DEPTH) return -1;
  room--;
  if (hasToJson(value)) return room;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length && room >= 0; at++)
      room = roomAfter(value[at], depth + 1, room);
    return room;
  }
  if (!isPlainObject(value)) return -1;
  for (const name in value) {
    if (room < 0) break;
    room = roomAfter((value as Record<string, unknown>)[name], depth + 1, room);
  }
  return room;
}
