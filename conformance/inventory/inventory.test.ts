import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { GROUPS, isSupported, RENAMES } from "./support.js";

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), "utf8");

const inventory = read("recording.txt")
  .trim()
  .split("\n")
  .map((line) => line.split(" ")[0]);
const lacking = inventory.filter((name) => !isSupported(name));

const section = read("../../docs/coming-from-jackson.md")
  .split(/^## /m)
  .find((text) => text.startsWith("Not supported"))!;
const rows = [...section.matchAll(/^\|(.*?)\|(.*)\|$/gm)].map(([, subject, reason]) => ({ subject, reason }));

/** The annotations, elements and features that the rows are about. `@A(b, c)` is two. */
const listed = rows.flatMap(({ subject }) =>
  [...subject.matchAll(/`([^`]+)`/g)].flatMap(([, code]) => {
    const [, annotation, elements] = /^(@[\w.]+)\((.+)\)$/.exec(code) ?? [];
    if (annotation) return elements.split(", ").map((element) => `${annotation}(${element})`);
    return /^@|^([\w.]+Feature\.)?[A-Z\d]+(_[A-Z\d]+)+$/.test(code) ? [code] : [];
  }),
);

/** An annotation stands for its elements and its nested annotations, and a bare feature for that of any group. */
const covers = (mention: string, name: string): boolean =>
  name === mention || name.endsWith(`.${mention}`) || name.startsWith(`${mention}(`) || name.startsWith(`${mention}.`);

test("each annotation, element and feature of Jackson is in Pollock, or under Not supported", () => {
  assert.ok(inventory.length > 400);
  assert.equal(
    lacking.filter((name) => !listed.some((mention) => covers(mention, name))),
    [],
  );
});

test("Not supported names nothing that Pollock has, and nothing that Jackson has not", () => {
  const isTrue = (mention: string): boolean => {
    const names = inventory.filter((name) => covers(mention, name));
    return names.length > 0 && !names.some(isSupported);
  };
  assert.equal(
    listed.filter((mention) => !isTrue(mention)),
    [],
  );
});

test("each row gives a reason, or what to use", () => {
  assert.equal(
    rows.filter(({ reason }) => !reason.trim()),
    [],
  );
});

test("each rename leads from a name of Jackson's to one of Pollock's", () => {
  for (const name of Object.keys(RENAMES)) assert.ok(inventory.includes(name) && isSupported(name), name);
  for (const group of Object.keys(GROUPS)) {
    assert.ok(
      inventory.some((name) => covers(group, name) && isSupported(name)),
      group,
    );
  }
});

test.run();
