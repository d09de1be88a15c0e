import { annotate, JsonFormat, JsonType, type TypeRef } from "@pollock/annotations";
import type { ObjectMapper } from "@pollock/databind";
import { DatesModule, type DatesOptions } from "@pollock/dates";
import type { Test } from "uvu";
import { eachEngine, type NewMapper } from "../../../../test/support/engines.js";

export { thrown } from "../../../../test/support/engines.js";

export type Format = NonNullable<Parameters<typeof JsonFormat>[0]>;
export type DatesMapper = (options?: DatesOptions, preset?: Parameters<NewMapper>[0]) => ObjectMapper;

/** As `eachEngine`, for mappers that have the module. */
export function withDates(test: Test<any>, name: string, body: (newMapper: DatesMapper) => unknown): void {
  eachEngine(test, name, (newMapper) =>
    body((options, preset) => newMapper(preset).registerModule(new DatesModule(options))),
  );
}

/** Writes and reads the JSON of one member, `Box.v`, that has a type and a format. */
export function member(mapper: ObjectMapper, type: TypeRef, format: Format = {}) {
  class Box {
    v: any;
  }
  annotate(Box, { members: { v: [JsonType(type as any), JsonFormat(format)] } });
  return {
    write: (v: unknown): string => mapper.writeValueAsString(Object.assign(new Box(), { v })).slice(5, -1),
    read: (json: string): any => mapper.readValue(`{"v":${json}}`, Box).v,
  };
}
