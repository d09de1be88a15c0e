// Enough of XML's syntax for the tests' own input.
import type { JsonLocation } from "@pollock/core";

export interface Element {
  readonly name: string;
  readonly offset: number;
  readonly attributes: { name: string; text: string; offset: number }[];
  readonly children: Element[];
  text: string;
}

export const escape = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
const unescape = (text: string): string => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(+code));

export function locate(text: string, offset: number): JsonLocation {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: lines.at(-1)!.length + 1, offset };
}

/** The element that starts at `from` or after it, and where it ends. Absent if the text ends first. */
export function parseElement(text: string, from = 0): { element: Element; end: number } | undefined {
  const open: Element[] = [];
  const tags = /([^<]*)<(\/?)([^\s/>]+)([^>]*?)(\/?)>/y;
  tags.lastIndex = from;
  for (let tag; (tag = tags.exec(text));) {
    const [, before, closes, name, rest, isEmpty] = tag;
    if (open.length) open.at(-1)!.text += unescape(before);
    if (!closes) {
      const offset = tag.index + before.length;
      const attributes = [...rest.matchAll(/(\S+)="([^"]*)"/g)].map((found) => ({
        name: found[1],
        text: unescape(found[2]),
        offset: offset + 1 + name.length + found.index,
      }));
      const element = { name, offset, attributes, children: [], text: "" };
      open.at(-1)?.children.push(element);
      open.push(element);
    }
    if (!closes && !isEmpty) continue;
    const element = open.pop();
    if (element?.name !== name) throw new Error(`</${name}> closes nothing.`);
    if (!open.length) return { element, end: tags.lastIndex };
  }
  return undefined;
}
