// Prints the codes that input far past each limit is refused with. memory.test.ts runs it in a small heap.
import { t } from "@pollock/annotations";
import { JsonNode } from "@pollock/core";
import { ObjectMapper } from "@pollock/databind";
import { drain } from "../stream/support.js";

const MB = 1024 * 1024;
const mapper = new ObjectMapper();

for (const [start, filler, size] of [
  ["", "[", 64 * MB],
  ["[", "1", 32 * MB],
  ['["', "a", 24 * MB],
  ['[{"', "a", 32 * MB],
  ["", "", 512 * MB + 1],
] as const) {
  // Memory that is never written is never taken from the system.
  const input = filler ? Buffer.alloc(size, filler) : Buffer.alloc(size);
  input.write(start);
  const codes = new Set<string>();
  for (const reader of [mapper.readerFor(t.array(t.unknown)), mapper.readerFor(JsonNode)]) {
    const result = reader.tryReadValue(input);
    codes.add(result.ok ? "accepted" : result.errors[0].code);
  }
  if (filler) codes.add((await drain(mapper.readerFor(t.unknown).readValues(input))).error?.code);
  console.log([...codes].join());
}
