import { isDeepStrictEqual } from "node:util";
import { JsonType, t } from "@pollock/annotations";
import { MapperFeature, ObjectMapper, SerializationFeature } from "@pollock/databind";
import type { Suite } from "../suite.js";

class Shipment {
  @JsonType(t.int) id!: number;
  @JsonType(Date) orderedAt!: Date;
  @JsonType(Date) packedAt!: Date;
  @JsonType(Date) sentAt!: Date;
  @JsonType(Date) deliveredAt!: Date;
}

const SHIPMENTS = t.array(Shipment);
const COUNT = 1000;
const START = Date.UTC(2020, 0, 1);
/** About eleven hours, and no round number, so that every digit varies. */
const STEP = 39_916_801;

/** How each row's input spells a date, and the mapper's features that write it so. */
const FORMS = {
  "dates-iso-z": { spell: (date: Date) => date.toISOString(), timestamps: false, offset: false },
  "dates-iso-offset": {
    spell: (date: Date) => date.toISOString().replace("Z", "+00:00"),
    timestamps: false,
    offset: true,
  },
  "dates-millis": { spell: (date: Date) => date.getTime(), timestamps: true, offset: true },
};

type Plain = Record<keyof Shipment, string | number | Date>;

/** What a program with no mapper does. */
function parseAndRevive(text: string): Plain[] {
  const shipments: Plain[] = JSON.parse(text);
  for (const each of shipments) {
    each.orderedAt = new Date(each.orderedAt);
    each.packedAt = new Date(each.packedAt);
    each.sentAt = new Date(each.sentAt);
    each.deliveredAt = new Date(each.deliveredAt);
  }
  return shipments;
}

export const suite: Suite = {
  title: "Dates: time ÷ (JSON.parse and new Date on each, or JSON.stringify)",
  rows: Object.keys(FORMS),
  columns: ["read-bytes", "write-bytes", "read-string", "write-string"],

  prepare(row, { codeGeneration }) {
    const { spell, timestamps, offset } = FORMS[row as keyof typeof FORMS];
    const source = Array.from({ length: COUNT }, (_, id): Plain => {
      const at = (step: number) => spell(new Date(START + (id * 4 + step) * STEP));
      return { id, orderedAt: at(0), packedAt: at(1), sentAt: at(2), deliveredAt: at(3) };
    });
    const bytes = Buffer.from(JSON.stringify(source));
    // Decoded afresh, so that it is one flat string, as a request body is.
    const text = bytes.toString();

    const mapper = new ObjectMapper()
      .configure(MapperFeature.USE_CODE_GENERATION, codeGeneration)
      .configure(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, timestamps)
      .configure(SerializationFeature.WRITE_UTC_AS_OFFSET, offset);
    const value = mapper.readValue(bytes, SHIPMENTS);
    const plain = parseAndRevive(text);
    const members = value.map((each) => ({ ...each }));
    if (!isDeepStrictEqual(members, plain)) throw new Error(`${row}: the dates read differ from those of new Date.`);
    if (mapper.writeValueAsString(value) !== text) throw new Error(`${row}: the text written differs from the input.`);

    // JSON.stringify spells a Date in ISO; for numbers, a program asks each for its time.
    const stringify = (): string =>
      JSON.stringify(
        timestamps
          ? value.map(({ id, orderedAt, packedAt, sentAt, deliveredAt }) => ({
              id,
              orderedAt: orderedAt.getTime(),
              packedAt: packedAt.getTime(),
              sentAt: sentAt.getTime(),
              deliveredAt: deliveredAt.getTime(),
            }))
          : plain,
      );
    return {
      "read-bytes": {
        subject: () => mapper.readValue(bytes, SHIPMENTS),
        baseline: () => parseAndRevive(bytes.toString()),
      },
      "write-bytes": { subject: () => mapper.writeValueAsBytes(value), baseline: () => Buffer.from(stringify()) },
      "read-string": { subject: () => mapper.readValue(text, SHIPMENTS), baseline: () => parseAndRevive(text) },
      "write-string": { subject: () => mapper.writeValueAsString(value), baseline: stringify },
    };
  },
};
