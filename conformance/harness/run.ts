import { JsonError } from "@pollock/core";
import {
  DeserializationFeature,
  JsonMappingError,
  MapperFeature,
  ObjectMapper,
  type ObjectWriter,
  SerializationFeature,
} from "@pollock/databind";
import type { Case, Feature } from "./case.js";

const FEATURES: Record<string, Feature> = { ...SerializationFeature, ...DeserializationFeature, ...MapperFeature };

/** A new mapper, set up for a case and, if given, for a variant such as `UNWRAP_ROOT_VALUE on`. */
export function mapperFor(each: Case, variant?: string): ObjectMapper {
  const mapper = new ObjectMapper(each.preset);
  for (const feature of each.enable ?? []) mapper.enable(feature);
  for (const feature of each.disable ?? []) mapper.disable(feature);
  for (const [target, mixIn] of each.mixIns ?? []) mapper.addMixIn(target, mixIn);
  each.mapper?.(mapper);
  if (variant) {
    const [name, state] = variant.split(" ");
    mapper.configure(FEATURES[name], state === "on");
  }
  return mapper;
}

/** The writer of a case that has no `writing` of its own. */
export function writerFor(each: Case, mapper: ObjectMapper): ObjectWriter {
  const plain = each.declared ? mapper.writerFor(each.type) : mapper.writer();
  const viewed = each.view ? plain.withView(each.view) : plain;
  return each.writer?.(viewed) ?? viewed;
}

export function write(each: Case, mapper: ObjectMapper, value: unknown, asBytes: boolean): string {
  if (each.writing) return each.writing(mapper, value);
  const writer = writerFor(each, mapper);
  return asBytes ? new TextDecoder().decode(writer.writeValueAsBytes(value)) : writer.writeValueAsString(value);
}

export function read(each: Case, mapper: ObjectMapper, text: string, asBytes: boolean): unknown {
  const input = asBytes ? new TextEncoder().encode(text) : text;
  if (each.reading) return each.reading(mapper, input);
  const plain = each.updating ? mapper.readerForUpdating(each.updating()) : mapper.readerFor(each.type);
  const viewed = each.view ? plain.withView(each.view) : plain;
  return (each.reader?.(viewed) ?? viewed).readValue(input);
}

/** An action's result, or its failure as a recording spells it, with the message beside it. */
export function outcomeOf(action: () => string): { outcome: string; message?: string } {
  try {
    return { outcome: action() };
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    // Jackson finds a wrong definition at another moment, so the two paths mean different things.
    // Its error for unresolved ids has a list of places, and no path of its own.
    const hasPath = error instanceof JsonMappingError && !/^(InvalidDefinition|UnresolvedReference)/.test(error.name);
    const path = hasPath ? (error.path ?? []).map((segment) => `/${segment}`).join("") : "";
    return { outcome: `!${error.name}${path && ` at ${path}`}`, message: error.message };
  }
}
