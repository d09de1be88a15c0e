import { JsonFormat, JsonType, Shape, t } from "@pollock/annotations";
import { DeserializationFeature, SerializationFeature } from "@pollock/databind";
import { period } from "@pollock/dates";
import { date, datesGroup, duration, instant, Temporal, time, yearMonth, zoned } from "../dates/support.js";

const { cases, reads, twin } = datesGroup();
export { cases };
export { describe } from "../dates/support.js";

reads("an instant takes every ISO form", Temporal.Instant, {
  instead: {
    '"2024-03-01 07:05:00Z"': "Instant(2024-03-01T07:05:00Z)",
    '"2024-03-01T08:05:00+0100"': "Instant(2024-03-01T07:05:00Z)",
    '"2024-03-01T07:05Z"': "Instant(2024-03-01T07:05:00Z)",
    '"2024-03-01T08:05:00+01:00[Europe/Paris]"': "Instant(2024-03-01T07:05:00Z)",
  },
});
reads("a space may stand for the T", Temporal.PlainDateTime, {
  instead: { '"2024-03-01 08:05"': "Local(2024-03-01T08:05:00)" },
});
reads("a short array is a mismatch and not malformed JSON", Temporal.PlainDateTime, {
  instead: { "[2024,3,1]": "!MismatchedInputError", "[2024,3,1,8]": "!MismatchedInputError" },
});
reads("an absurd exponent is no instant", Temporal.Instant, { instead: { "1e999999999": "!MismatchedInputError" } });
reads("an absurd exponent is no duration", Temporal.Duration, { instead: { "1e999999999": "!MismatchedInputError" } });
reads("a year that Temporal cannot hold fails", Temporal.PlainDate, {
  instead: { "[999999,1,1]": "!MismatchedInputError" },
});
reads("a period with mixed signs fails", period(Temporal.Duration), {
  instead: { '"P1Y-2M"': "!MismatchedInputError" },
});
reads("a duration may be a period", Temporal.Duration, { instead: { '"P1M"': "Span(0 years, 1 months, 0 ns)" } });
twin("UTC is no region", zoned("2024-03-01T07:05:00Z[UTC]"), {
  enable: [SerializationFeature.WRITE_DATES_WITH_ZONE_ID],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
  instead: { write: '"2024-03-01T07:05:00Z"' },
});
reads("an offset with seconds is no zone", Temporal.ZonedDateTime, {
  disable: [DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE],
  instead: { '"1890-01-01T00:09:21+00:09:21"': "Zoned(1890-01-01T00:00:00Z)" },
});
twin("a zoned key is read from its timestamp", new Map([[zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"), 1]]), {
  type: t.map(Temporal.ZonedDateTime, t.int),
  enable: [SerializationFeature.WRITE_DATE_KEYS_AS_TIMESTAMPS],
  instead: { '{"1709276709.120000000":1}': "{Zoned(2024-03-01T07:05:09.12Z): 1}" },
});
twin("a key with a long year is read back", new Map([[yearMonth(12024, 3), 1]]), {
  type: t.map(Temporal.PlainYearMonth, t.int),
  instead: { '{"12024-03":1}': "{YearMonth(12024, 3): 1}" },
});

class Slashed {
  @JsonFormat({ pattern: "dd/MM/yyyy" }) @JsonType(Temporal.PlainDate) v = date("2024-03-01");
}
reads("a patterned 30 February fails", Slashed, { instead: { '{"v":"30/02/2024"}': "!MismatchedInputError at /v" } });

class Held {
  @JsonFormat({ pattern: "yyyy-MM-dd" }) @JsonType(Date) v = new Date("2024-03-01T07:05:09.120Z");
}
reads("a Date is held to its pattern", Held, {
  instead: {
    '{"v":"2024-02-30"}': "!MismatchedInputError at /v",
    '{"v":"2024-03-01T08:05"}': "!MismatchedInputError at /v",
  },
});

class Micros {
  @JsonFormat({ pattern: "ss.SSSSSS" }) @JsonType(Date) v = new Date("2024-03-01T07:05:09.120Z");
}
twin("a Date has java.time's letters", new Micros(), { instead: { write: '{"v":"09.120000"}' } });

class Early {
  @JsonFormat({ pattern: "yyyy-MM-dd" }) @JsonType(Date) v = new Date("1500-03-01T00:00:00Z");
}
twin("a Date before 1582 is Gregorian", new Early(), { instead: { write: '{"v":"1500-03-01"}' } });

class Ancient {
  @JsonFormat({ pattern: "yyyy-MM-dd" }) @JsonType(Temporal.PlainDate) v = date("-000004-03-01");
}
twin("a year before 1 keeps its sign where no era is written", new Ancient(), {
  instead: { write: '{"v":"-0004-03-01"}', '{"v":"-0004-03-01"}': "Ancient{v: Day(-0004-03-01)}" },
});

class Millis {
  @JsonFormat({ shape: Shape.NUMBER_INT }) @JsonType(Temporal.Instant) v = instant("2024-03-01T07:05:09.120Z");
}
twin("the integer shape is read as the milliseconds that it writes", new Millis(), {
  instead: { '{"v":1709276709120}': "Millis{v: Instant(2024-03-01T07:05:09.12Z)}" },
});

class Minutes {
  @JsonFormat({ pattern: "MINUTES" }) @JsonType(Temporal.Duration) v = duration("PT0S");
}
reads("a fraction counts in a duration's unit", Minutes, {
  instead: { '{"v":1.5}': "Minutes{v: Span(0 years, 0 months, 90000000000 ns)}" },
});

class Shared {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm" }) @JsonType(Temporal.Instant) v = instant("2024-03-01T07:05:09.120Z");
}
twin("a pattern is read in the mapper's zone that it was written in", new Shared(), {
  dates: { timeZone: "Asia/Tokyo" },
  instead: { '{"v":"2024-03-01 16:05"}': "Shared{v: Instant(2024-03-01T07:05:00Z)}" },
});

class Patterned {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mmXXX" }) @JsonType(Temporal.ZonedDateTime) v = zoned(
    "2024-03-01T08:05:09.12+01:00[Europe/Paris]",
  );
}
twin("a pattern outranks the zone id", new Patterned(), {
  enable: [SerializationFeature.WRITE_DATES_WITH_ZONE_ID],
  instead: { write: '{"v":"2024-03-01 08:05+01:00"}' },
});

class Tokyo {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm z", timezone: "Asia/Tokyo" }) @JsonType(Temporal.Instant) v =
    instant("2024-03-01T07:05:09.120Z");
}
twin("a zone's name is one that Intl has", new Tokyo(), {
  instead: {
    write: '{"v":"2024-03-01 16:05 GMT+09:00"}',
    '{"v":"2024-03-01 16:05 PST"}': "!MismatchedInputError at /v",
  },
});

class WeekYear {
  @JsonFormat({ pattern: "YYYY-MM-dd" }) @JsonType(Temporal.PlainDate) v = date("2024-12-30");
}
twin("YYYY needs a week", new WeekYear(), {
  instead: { write: "!InvalidDefinitionError", '{"v":"2025-12-30"}': "!InvalidDefinitionError" },
});

class Twelve {
  @JsonFormat({ pattern: "hh:mm" }) @JsonType(Temporal.PlainTime) v = time("20:05");
}
twin("hh needs am or pm to be read", new Twelve(), { instead: { '{"v":"08:05"}': "!InvalidDefinitionError" } });

class Unfilled {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm" }) @JsonType(Temporal.PlainDate) v = date("2024-03-01");
}
twin("a pattern that the type cannot fill is a wrong definition", new Unfilled(), {
  instead: { write: "!InvalidDefinitionError" },
});

class Typo {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm", timezone: "Europe/Pariss" }) @JsonType(Date) v = new Date(
    "2024-03-01T07:05:09.120Z",
  );
}
twin("an unknown zone is a wrong definition", new Typo(), {
  instead: { write: "!InvalidDefinitionError", '{"v":"2024-03-01 07:05"}': "!InvalidDefinitionError" },
});
