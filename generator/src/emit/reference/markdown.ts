const LINE_BREAK = /\r\n|[\n\r\u0085\u2028\u2029]/;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

const CODE_BLOCK = /^```(\w*)\n([^]*?)\n```$/m;

/** Text that reads as it was written. Of Markdown, only `code spans` and fenced code keep their meaning. */
export function prose(text: string): string {
  // Around each code block's language and text, this gives what stands before and after it.
  const pieces = text.split(LINE_BREAK).join("\n").split(CODE_BLOCK);
  const parts: string[] = [];
  for (let at = 0; at < pieces.length; at += 3) {
    const [before = "", language = "", lines] = pieces.slice(at, at + 3);
    parts.push(paragraphs(before));
    const printable = lines?.split("\n").map((line) => line.replace(UNPRINTABLE, " "));
    if (printable) parts.push(fenced(language, printable.join("\n")));
  }
  return parts.filter(Boolean).join("\n\n");
}

function paragraphs(text: string): string {
  return text
    .split(LINE_BREAK)
    .map(plain)
    .join("\n")
    .trim()
    .replace(/\n{3,}/g, "\n\n")
    .replace(/(?<=.)\n(?=\\[-+*] |\d+\\[.)] )/g, "\\\n");
}

/** Text for one line, such as a heading. */
export function plain(text: string): string {
  return oneLine(text)
    .replace(/(?<!`)`[^`]+`(?!`)|[\\`*_[\]|~$#&<>]/g, (match) =>
      match.length > 1 ? match : (ENTITIES[match] ?? `\\${match}`),
    )
    .replace(/^[-+=:]|(?<=^\d+)[.)]/, "\\$&");
}

export function code(text: string): string {
  const line = oneLine(text);
  const ticks = ticksAround(line, 1);
  return line.includes("`") ? `${ticks} ${line} ${ticks}` : `${ticks}${line}${ticks}`;
}

export function fenced(language: string, text: string): string {
  const ticks = ticksAround(text, 3);
  return `${ticks}${language}\n${text.trimEnd()}\n${ticks}`;
}

/** Text that cannot end the HTML comment that holds it. */
export function comment(text: string): string {
  return `<!-- ${oneLine(text).replace(/--|[<>]/g, "?")} -->`;
}

function oneLine(text: string): string {
  return text.split(LINE_BREAK).join(" ").replace(UNPRINTABLE, " ").trim();
}

function ticksAround(text: string, fewest: number): string {
  const runs = text.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), fewest));
}
