// How a module's codec gets a lane. A program that imports nothing from here bundles none of it.
import type { JsonDeserializer, JsonSerializer, ReadShortcut, SerializationContext, WriteShortcut } from "./api.js";
import { shortcutReader } from "./tables/read-shortcut.js";
import { shortcutWriter } from "./tables/write-shortcut.js";
import { moduleReaders, moduleWriters } from "./tiers.js";

/**
 * Lets the mapper read the codec's usual input with no tokens, and returns the codec. `describe` is asked once by each
 * mapper, when the first value is met. It holds for this one object, and for no copy, heir or wrapper of it.
 */
export function withReadShortcut<Codec extends JsonDeserializer>(
  codec: Codec,
  describe: () => ReadShortcut | undefined,
): Codec {
  moduleReaders.set(codec, (lanes) => shortcutReader(describe() ?? {}, lanes));
  return codec;
}

/**
 * Where `serialize` would only have another codec write a value, `next` says which and what. The mapper may call it in
 * place of `serialize`, and so stay on the bytes. To have `serialize` called, it returns `undefined`, having changed
 * nothing. Returns the codec. It holds for this one object, and for no copy, heir or wrapper of it.
 */
export function withWriteShortcut<T>(
  codec: JsonSerializer<T>,
  next: (value: T, context: SerializationContext) => WriteShortcut | undefined,
): JsonSerializer<T> {
  moduleWriters.set(codec, (lanes) => shortcutWriter(next as Parameters<typeof shortcutWriter>[0], lanes));
  return codec;
}
