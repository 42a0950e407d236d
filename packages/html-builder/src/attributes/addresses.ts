// Finds the addresses that a browser would run as script.

/** The attributes that hold an address, on any element. SVG animation can set one to its values. */
export const ADDRESS_NAMES =
  /^(action|background|cite|data|formaction|(xlink:)?href|itemid|poster|src|by|from|to)$/;
export const ADDRESS_LIST_NAMES = /^((image)?srcset|itemtype|ping|values)$/;

/** These load a `data:` address as a document or a script. */
const RUNS_DATA = /^(base|embed|iframe|object|script|use)$/;

/** A browser drops controls and spaces before an address, and tabs and line breaks within it. */
export function runsScript(address: string, element: string): boolean {
  // The first letters of the three schemes below.
  if (!/^[\0- ]*[djv]/i.test(address)) return false;
  const scheme = /^[\0- ]*([a-z]+):/i.exec(address.replace(/[\t\n\r]/g, ""))?.[1]?.toLowerCase();
  if (scheme === "data") return RUNS_DATA.test(element);
  return scheme === "javascript" || scheme === "vbscript";
}

export function listRunsScript(addresses: string, element: string): boolean {
  const runs = (address: string): boolean => runsScript(address, element);
  return addresses.split(/[ ,;]/).some(runs) || addresses.split(/\s/).some(runs);
}

/** For the `content` of a `meta` that redirects, as in "0; url=/next". */
export function refreshRunsScript(content: string): boolean {
  return runsScript(content.replace(/^[\s\d.]*[;,]?\s*(url\s*=\s*)?["']?/i, ""), "meta");
}
