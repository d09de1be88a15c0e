// What a property's own @JsonSerialize or @JsonDeserialize says about the value at one site.
import { InvalidDefinitionError } from "../errors.js";
import { hasContent, type Resolved } from "../model/types.js";
import type { Site } from "./engine.js";

interface Choice {
  readonly using?: unknown;
  readonly as?: unknown;
  converter?(value: unknown): unknown;
}

interface Options extends Choice {
  readonly contentUsing?: unknown;
  readonly keyUsing?: unknown;
  readonly contentAs?: unknown;
  contentConverter?(value: unknown): unknown;
}

export function choiceAt(options: Options | undefined, { level, property }: Site, type: Resolved): Choice {
  if (!options || level > 1) return {};
  const content = { using: options.contentUsing, as: options.contentAs, converter: options.contentConverter };
  if (level === 1) return content;
  const isOpen = type.kind === "unknown" || type.kind === "tuple" || options.as || options.converter;
  const lacks = options.keyUsing
    ? !/^(map|record)$/.test(type.kind)
    : Object.values(content).some(Boolean) && !hasContent(type);
  if (isOpen || !lacks) return options;
  throw new InvalidDefinitionError(
    `${property!.label} has an option for keys or contents, but ${type.name} has none: state a container with @JsonType.`,
  );
}
