import type { ValidationError } from "class-validator";

type Library = typeof import("class-validator");

declare const require: ((name: string) => Library) | undefined;

let library: Library | Promise<Library> | undefined;

// Jest runs CommonJS without `import()`.
const load = (): Library | Promise<Library> =>
  typeof require === "function" ? require("class-validator") : import("class-validator");

async function errorsIn(value: unknown, loaded: Library): Promise<ValidationError[]> {
  if (typeof value !== "object" || value === null) return [];
  const isKeyed = value instanceof Map || Object.getPrototypeOf(value) === Object.prototype;
  // A class with no rules is valid, as it is to Nest's ValidationPipe.
  if (!isKeyed && !Array.isArray(value) && !(value instanceof Set)) {
    return loaded.validate(value, { forbidUnknownValues: false });
  }
  // A body that is a collection has no member to carry `@ValidateNested()`.
  const entries = value instanceof Map ? value : Object.entries(value instanceof Set ? [...value] : value);
  const errors: ValidationError[] = [];
  for (const [key, item] of entries as Iterable<[unknown, unknown]>) {
    const children = typeof item === "object" ? await errorsIn(item, loaded) : [];
    if (children.length) errors.push({ property: String(key), children });
  }
  return errors;
}

/** Checks a value by class-validator's decorators. The package is loaded only if the application has used one. */
export async function classValidator(value: unknown): Promise<ValidationError[]> {
  if (!("classValidatorMetadataStorage" in globalThis)) return [];
  return errorsIn(value, await (library ??= load()));
}
