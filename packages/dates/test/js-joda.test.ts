// This file loads no Temporal and no @js-joda/timezone.
import {
  Duration,
  Instant,
  LocalDate,
  LocalDateTime,
  OffsetDateTime,
  OffsetTime,
  Period,
  Year,
  ZonedDateTime,
  ZoneId,
  ZoneOffset,
} from "@js-joda/core";
import { t, type TypeRef } from "@pollock/annotations";
import {
  DeserializationFeature,
  InvalidDefinitionError,
  MismatchedInputError,
  ObjectMapper,
  Presets,
  SerializationFeature,
} from "@pollock/databind";
import { DatesModule } from "@pollock/dates";
import { JsJodaModule } from "@pollock/dates/js-joda";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { eachEngine } from "../../../test/support/engines.js";
import { member } from "./support/mappers.js";

const fails = (action: () => unknown, type: new (...args: never[]) => Error, text: string): void =>
  assert.throws(action, (error: Error) => error instanceof type && error.message.includes(text), text);

eachEngine(test, "random values are read back, as timestamps, text and keys", (newMapper) => {
  const mappers = [undefined, Presets.SPRING_BOOT_3].map((preset) =>
    newMapper(preset).registerModule(new JsJodaModule()),
  );
  mappers[1].disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
  const within = (max: number) => fc.integer({ min: -max, max });
  fc.assert(
    fc.property(within(3e13), fc.nat(999_999_999), within(64_800), within(1e6), (seconds, nano, ahead, count) => {
      const instant = Instant.ofEpochSecond(seconds, nano);
      mappers.forEach((mapper, isText) => {
        const at = OffsetDateTime.ofInstant(instant, ZoneOffset.ofTotalSeconds(isText ? ahead : 0));
        const values = [
          instant,
          at,
          at.toZonedDateTime(),
          at.toLocalDateTime(),
          at.toLocalDate(),
          at.toLocalTime(),
          Year.of(at.year()),
          OffsetTime.of(at.toLocalTime(), ZoneOffset.ofTotalSeconds(ahead)),
          Duration.ofSeconds(seconds, nano),
          Period.of(count, ahead, nano),
          at.offset(),
        ];
        for (const value of values) {
          const type = value.constructor as TypeRef;
          assert.ok(value.equals(mapper.readValue(mapper.writeValueAsString(value), type)), String(value));
          const keyed = t.map(type as typeof Instant, t.int);
          const [key] = mapper
            .readValue(mapper.writerFor(keyed).writeValueAsString(new Map([[value as Instant, 1]])), keyed)
            .keys();
          assert.ok(value.equals(key), `the key ${value}`);
        }
      });
    }),
  );
});

eachEngine(test, "what js-joda cannot hold is a mismatch", (newMapper) => {
  const mapper = newMapper().registerModule(new JsJodaModule());
  fails(() => mapper.readValue("[1000000,1,1]", LocalDate), MismatchedInputError, "a LocalDate");
  fails(() => mapper.readValue("1000000", Year), MismatchedInputError, "a Year");
  fails(() => mapper.readValue("1e15", Instant), MismatchedInputError, "an Instant");
  fails(() => mapper.readValue("1e15", OffsetDateTime), MismatchedInputError, "an OffsetDateTime");
  fails(() => mapper.readValue("1e20", Duration), MismatchedInputError, "a Duration");
  fails(() => mapper.readValue('"P1M"', Duration), MismatchedInputError, "need a Period");
});

eachEngine(test, "a region that js-joda has no rules for names the import", (newMapper) => {
  const mapper = newMapper().registerModule(new JsJodaModule({ timeZone: "Asia/Tokyo" }));
  fails(() => mapper.readValue('"Asia/Tokyo"', ZoneId), MismatchedInputError, "@js-joda/timezone");
  fails(() => mapper.readValue("0", ZonedDateTime), MismatchedInputError, "@js-joda/timezone");
  assert.is(mapper.readValue("0", OffsetDateTime).toString(), "1970-01-01T09:00+09:00");
});

eachEngine(test, "the host's zone is never named", (newMapper) => {
  const mapper = newMapper(Presets.SPRING_BOOT_3).registerModule(new JsJodaModule());
  mapper.enable(SerializationFeature.WRITE_DATES_WITH_ZONE_ID);
  const json = mapper.writeValueAsString(Instant.EPOCH.atZone(ZoneId.SYSTEM));
  assert.not.match(json, "[");
  assert.is(mapper.readValue(json, ZonedDateTime).toEpochSecond(), 0);
  fails(() => mapper.writeValueAsString(ZoneId.SYSTEM), Error, "use ZoneId.of");
});

eachEngine(test, "beside DatesModule, a Date is moved into the zone once", (newMapper) => {
  const options = { timeZone: "Asia/Tokyo" };
  const mapper = newMapper().registerModule(new DatesModule(options)).registerModule(new JsJodaModule(options));
  assert.is(mapper.readValue('"1970-01-01T09:00:00"', Date).getTime(), 0);
  assert.equal([...mapper.readValue('{"1970-01-01T09:00:00":1}', t.map(Date, t.int)).keys()], [new Date(0)]);
});

eachEngine(test, "keys are ordered once their class has a static compare", (newMapper) => {
  const mapper = newMapper().registerModule(new JsJodaModule()).enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
  const days = new Map([2, 1].map((day) => [LocalDate.of(2024, 3, day), day]));
  fails(() => mapper.writeValueAsString(days), InvalidDefinitionError, "static compare");
  Object.assign(LocalDate, { compare: (a: LocalDate, b: LocalDate) => a.compareTo(b) });
  try {
    assert.is(mapper.writeValueAsString(days), '{"2024-03-01":1,"2024-03-02":2}');
  } finally {
    Reflect.deleteProperty(LocalDate, "compare");
  }
});

test("faults of definition use js-joda's names", () => {
  fails(() => new JsJodaModule({ zone: "UTC" } as never), InvalidDefinitionError, "JsJodaModule has no option zone");
  const local = member(new ObjectMapper().registerModule(new JsJodaModule()), LocalDateTime, { pattern: "HH XXX" });
  fails(() => local.write(LocalDateTime.of(2024, 3, 1, 8, 5)), InvalidDefinitionError, "LocalDateTime has no value");
});

test.run();
