import { JsonProperty, JsonType, t } from "@pollock/annotations";

export class Item {
  @JsonProperty({ required: true }) @JsonType(t.long) id!: bigint;
  @JsonType(String) name = "";
}

export const item = (id: number | bigint, name = ""): Item => Object.assign(new Item(), { id: BigInt(id), name });

export const utf8 = (text: string) => new TextEncoder().encode(text);
export const utf16le = (text: string) => new Uint8Array(Buffer.from(text, "utf16le"));
export const utf16be = (text: string) => new Uint8Array(Buffer.from(text, "utf16le").swap16());

export function chunked<T extends string | Uint8Array>(data: T, size: number): T[] {
  return Array.from({ length: Math.ceil(data.length / size) }, (_, i) => data.slice(i * size, (i + 1) * size) as T);
}

/** The text as a string and as UTF-8, whole and in chunks of one. */
export const sourcesOf = (text: string) => [text, utf8(text), chunked(text, 1), chunked(utf8(text), 1)];

/** What was delivered, and the error that came after it, if any. */
export async function drain<T>(iterable: AsyncIterable<T>): Promise<{ values: T[]; error?: any }> {
  const values: T[] = [];
  try {
    for await (const value of iterable) values.push(value);
    return { values };
  } catch (error) {
    return { values, error };
  }
}

export async function all<T>(iterable: AsyncIterable<T>): Promise<T[]> {
  const { values, error } = await drain(iterable);
  if (error) throw error;
  return values;
}

/** The text that a stream gave, and the error that came after it, if any. */
export async function sent(stream: ReadableStream<Uint8Array>): Promise<{ text: string; error?: any }> {
  const { values, ...rest } = await drain(stream as unknown as AsyncIterable<Uint8Array>);
  return { text: Buffer.concat(values).toString(), ...rest };
}

/** Lets everything run that is ready to. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));
