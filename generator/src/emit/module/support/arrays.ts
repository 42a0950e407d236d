/** Unlike `every`, this also checks the holes of a sparse array. */
export function isArrayOf(value: unknown, fits: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.findIndex((item) => !fits(item)) < 0;
}
