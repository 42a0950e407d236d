import { parse } from "yaml";

const methods = parse(`
  name: Report
  types: { Code: { type: string, maxLength: 2 } }
  mixins: [Notes]
  order: title section{1,3} (send | count)
  methods:
    title: { params: { text: string, "code?": Code }, exactly: 1 }
    level: { select: [low, high], atMost: 2, group: kind }
    draft: { property: true, contract: optional, group: kind }
    section: { params: { name: string }, opens: Section, callback: true }
    aside: { overloads: [{}, { "...tags": "string[]" }], opens: Section, callback: optional }
    part: { params: { "whole?": number }, opens: Section, callback: either }
    sign: { opens: [Stamp, Section], after: title }
    preview: { returns: Promise<string> }
    send: { last: true, awaitable: true, returns: Promise<void> }
    count: { last: true, returns: Promise<number> }
  blocks:
    Notes:
      methods:
        note: { params: { text: string }, atMost: 1 }
    Section:
      mixins: [Notes]
      methods:
        end: { last: true }
    Stamp:
      methods:
        date: { exactly: 1 }`);

const compact = parse(`
  name: Draft
  compact: true
  cloneable: true
  order: (title line{1,3} post) | skip
  methods:
    title: { params: { text: string, "tags?": "(string | number)[]" }, atMost: 1 }
    line: { overloads: [{ text: string }, { kind: '"rule" | "gap"', size: number }], atMost: 3 }
    sign: { after: title, requiredWith: line, contract: optional }
    preview: { returns: string }
    post: { last: true, opens: Sent }
    skip: { last: true, opens: Sent }
  blocks:
    Sent:
      start: sent
      methods:
        flag: { atMost: 1, group: mark }
        pin: { atMost: 1, group: mark }
        done: { last: true, returns: number }`);

/** Between them these use every key, and so every support file. */
export const everyKey: Record<string, object> = {
  cloneable: { ...methods, cloneable: true },
  immutable: { ...methods, immutable: true },
  async: { ...methods, async: true },
  compact,
};
