import { FormatFeature, JsonFormat, JsonType, Shape, t } from "@pollock/annotations";
import { DeserializationFeature, SerializationFeature } from "@pollock/databind";
import { datesGroup, dateTime, instant, Temporal, zoned } from "../dates/support.js";

const { cases, reads, twin } = datesGroup();
export { cases };
export { describe } from "../dates/support.js";

twin("a zoned time is decimal seconds", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"), {
  also: [zoned("2024-07-01T08:05:00+05:45[Asia/Kathmandu]"), zoned("1969-07-20T16:17:40-04:00[America/New_York]")],
});
twin("zoned × milliseconds: a whole number", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"), {
  also: [zoned("2024-07-01T08:05:00+05:45[Asia/Kathmandu]"), zoned("1969-07-20T16:17:40-04:00[America/New_York]")],
  disable: [
    SerializationFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS,
    DeserializationFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS,
  ],
});
twin("zoned × text: read into UTC", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"), {
  also: [zoned("2024-07-01T08:05:00+05:45[Asia/Kathmandu]"), zoned("1969-07-20T16:17:40-04:00[America/New_York]")],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
});
twin("zoned × no adjusting: the offset is kept", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"), {
  also: [zoned("2024-07-01T08:05:00+05:45[Asia/Kathmandu]"), zoned("1969-07-20T16:17:40-04:00[America/New_York]")],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE],
});
twin("zoned × zone id: the region is kept", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"), {
  also: [zoned("2024-07-01T08:05:00+05:45[Asia/Kathmandu]"), zoned("1969-07-20T16:17:40-04:00[America/New_York]")],
  enable: [SerializationFeature.WRITE_DATES_WITH_ZONE_ID],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE],
});
twin("zoned × zone id: a number has none", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"), {
  enable: [SerializationFeature.WRITE_DATES_WITH_ZONE_ID],
});
twin("an offset time is decimal seconds", zoned("2024-03-01T08:05:00+01:00[+01:00]"), {
  also: [zoned("2024-03-01T08:05:00.5-03:30[-03:30]"), zoned("2024-03-01T08:05:00Z[UTC]")],
});
twin("offset × text: zero is Z", zoned("2024-03-01T08:05:00+01:00[+01:00]"), {
  also: [zoned("2024-03-01T08:05:00.5-03:30[-03:30]"), zoned("2024-03-01T08:05:00Z[UTC]")],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE],
});
twin("offset × zone id: no brackets", zoned("2024-03-01T08:05:00+01:00[+01:00]"), {
  also: [zoned("2024-03-01T08:05:00.5-03:30[-03:30]"), zoned("2024-03-01T08:05:00Z[UTC]")],
  enable: [SerializationFeature.WRITE_DATES_WITH_ZONE_ID],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE],
});
twin("zoned × local mean time: the offset has seconds", zoned("1890-01-01T00:00:00+00:09:21[Europe/Paris]"), {
  enable: [SerializationFeature.WRITE_DATES_WITH_ZONE_ID],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE],
});
twin("zoned × mapper zone: written and read in it", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"), {
  also: [zoned("2024-07-01T08:05:00+05:45[Asia/Kathmandu]"), zoned("1969-07-20T16:17:40-04:00[America/New_York]")],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
  dates: { timeZone: "Asia/Tokyo" },
});
twin("zoned × mapper zone: UTC counts when it is given", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"), {
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
  dates: { timeZone: "UTC" },
});
twin("zoned × mapper zone: writing in it can be turned off", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"), {
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, SerializationFeature.WRITE_DATES_WITH_CONTEXT_TIME_ZONE],
  dates: { timeZone: "Asia/Tokyo" },
});
twin("zoned × mapper zone: a zone id keeps its own", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"), {
  enable: [SerializationFeature.WRITE_DATES_WITH_ZONE_ID],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
  dates: { timeZone: "Asia/Tokyo" },
});
twin("zoned × mapper zone: a number is read into it", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"), {
  dates: { timeZone: "Asia/Tokyo" },
});
twin("offset × mapper zone: a fixed offset", zoned("2024-03-01T08:05:00+01:00[+01:00]"), {
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
  dates: { timeZone: "GMT+8" },
});
twin("zoned × mapper zone: an old id of three letters", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"), {
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
  dates: { timeZone: "PST" },
});
twin("instant × mapper zone: still Z", instant("2024-03-01T07:05:09.120Z"), {
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
  dates: { timeZone: "Asia/Tokyo" },
});
twin("date-time × mapper zone: not moved", dateTime("2024-03-01T08:05:09.12"), {
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
  dates: { timeZone: "Asia/Tokyo" },
});
twin("a zoned time from text", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"));
twin("what is no zoned time", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"));

twin("overlap × zone id: both readings of the clock", zoned("2024-10-27T02:30:00+02:00[Europe/Paris]"), {
  also: [zoned("2024-10-27T02:30:00+01:00[Europe/Paris]")],
  enable: [SerializationFeature.WRITE_DATES_WITH_ZONE_ID],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE],
});
twin("overlap × timestamps: read into the mapper's zone", zoned("2024-10-27T02:30:00+02:00[Europe/Paris]"), {
  also: [zoned("2024-10-27T02:30:00+01:00[Europe/Paris]")],
  dates: { timeZone: "Europe/Paris" },
});
twin("gap × zone id: the offset decides", zoned("2024-03-31T03:00:00+02:00[Europe/Paris]"), {
  enable: [SerializationFeature.WRITE_DATES_WITH_ZONE_ID],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE],
});
twin("gap × mapper zone: the instants on either side", zoned("2024-03-10T06:59:59.999999999Z[UTC]"), {
  also: [zoned("2024-03-10T07:00:00Z[UTC]")],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
  dates: { timeZone: "America/New_York" },
});

class NewYorkInstant {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm", timezone: "America/New_York" }) @JsonType(Temporal.Instant) v =
    instant("2024-03-01T07:05:09.120Z");
}
twin("instant × pattern: a gap moves on, an overlap takes the earlier", new NewYorkInstant());

class NewYorkZoned {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm", timezone: "America/New_York" }) @JsonType(Temporal.ZonedDateTime) v =
    zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
}
twin("zoned × pattern: a gap moves on, an overlap takes the earlier", new NewYorkZoned());

class NewYorkDate {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm", timezone: "America/New_York" }) @JsonType(Date) v = new Date(
    "2024-03-01T07:05:09.120Z",
  );
}
twin("Date × pattern: a gap moves on, an overlap takes the later", new NewYorkDate());

class LordHowe {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm", timezone: "Australia/Lord_Howe" }) @JsonType(Temporal.Instant) v =
    instant("2024-03-01T07:05:09.120Z");
}
twin("gap × pattern: half an hour", new LordHowe());

class Apia {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm", timezone: "Pacific/Apia" }) @JsonType(Temporal.Instant) v =
    instant("2024-03-01T07:05:09.120Z");
}
twin("gap × pattern: a whole day", new Apia());

class SaoPaulo {
  @JsonFormat({ pattern: "yyyy-MM-dd", timezone: "America/Sao_Paulo" }) @JsonType(Date) v = new Date(
    "2024-03-01T07:05:09.120Z",
  );
}
twin("gap × pattern: a day with no midnight", new SaoPaulo());

class Later {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mmXXX'['VV']'" }) @JsonType(Temporal.ZonedDateTime) v = zoned(
    "2024-10-27T02:30:00+01:00[Europe/Paris]",
  );
}
twin("overlap × pattern: an offset picks the later", new Later(), {
  disable: [DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE],
});

class Named {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm VV" }) @JsonType(Temporal.ZonedDateTime) v = zoned(
    "2024-03-01T08:05:09.12+01:00[Europe/Paris]",
  );
}
twin("gap × pattern: the zone comes from the text", new Named(), {
  disable: [DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE],
});

class Abbreviated {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm z", timezone: "America/New_York" }) @JsonType(Date) v = new Date(
    "2024-11-03T06:30:00Z",
  );
}
twin("overlap × pattern: a zone's name picks the later", new Abbreviated());

class Wall {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm", timezone: "America/New_York" }) @JsonType(Temporal.PlainDateTime) v =
    dateTime("2024-03-01T08:05:09.12");
}
twin("gap × local pattern: a date-time has no gaps", new Wall());

class Twice {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm XXX", timezone: "Asia/Tokyo" }) @JsonType(Temporal.Instant) tokyo =
    instant("2024-03-01T07:05:09.120Z");
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm XXX", timezone: "America/New_York" }) @JsonType(Temporal.Instant) york =
    instant("2024-03-01T07:05:09.120Z");
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm", timezone: "GMT+8" }) @JsonType(Date) fixed = new Date(
    "2024-03-01T07:05:09.120Z",
  );
}
twin("pattern × timezone: one instant in two zones", new Twice());

class Mixed {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm XXX", timezone: "America/New_York" }) @JsonType(Temporal.ZonedDateTime) own =
    zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm XXX" }) @JsonType(Temporal.ZonedDateTime) shared = zoned(
    "2024-03-01T08:05:09.12+01:00[Europe/Paris]",
  );
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm" }) @JsonType(Date) old = new Date("2024-03-01T07:05:09.120Z");
}
twin("pattern × mapper zone: the property's zone wins", new Mixed(), { dates: { timeZone: "Asia/Tokyo" } });
twin("pattern × mapper zone: not written in it", new Mixed(), {
  disable: [
    SerializationFeature.WRITE_DATES_WITH_CONTEXT_TIME_ZONE,
    DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE,
  ],
  dates: { timeZone: "Asia/Tokyo" },
});

class Zoneless {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm[XXX]" }) @JsonType(Temporal.Instant) v = instant("2024-03-01T07:05:09.120Z");
}
twin("instant × pattern: local text needs a zone", new Zoneless(), { dates: { timeZone: "UTC" } });

class Unzoned {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm" }) @JsonType(Temporal.Instant) v = instant("2024-03-01T07:05:09.120Z");
}
reads("an instant with no zone given", Unzoned);

class Unpatterned {
  @JsonFormat({ shape: Shape.STRING, timezone: "America/New_York" }) @JsonType(Temporal.Instant) at =
    instant("2024-03-01T07:05:09.120Z");
  @JsonFormat({ shape: Shape.STRING, timezone: "America/New_York" }) @JsonType(Temporal.ZonedDateTime) zoned = zoned(
    "2024-03-01T08:05:09.12+01:00[Europe/Paris]",
  );
  @JsonFormat({ timezone: "America/New_York" }) @JsonType(Date) old = new Date("2024-03-01T07:05:09.120Z");
}
twin("timezone × no pattern: only a Date is moved", new Unpatterned());

class Kept {
  @JsonFormat({
    shape: Shape.STRING,
    with: FormatFeature.WRITE_DATES_WITH_ZONE_ID,
    without: FormatFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE,
  })
  @JsonType(Temporal.ZonedDateTime)
  kept = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
  @JsonFormat({ shape: Shape.STRING }) @JsonType(Temporal.ZonedDateTime) other = zoned(
    "2024-03-01T08:05:09.12+01:00[Europe/Paris]",
  );
}
twin("format × features: a zone id for one property", new Kept());

class Dropped {
  @JsonFormat({
    with: FormatFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE,
    without: FormatFeature.WRITE_DATES_WITH_ZONE_ID,
  })
  @JsonType(Temporal.ZonedDateTime)
  dropped = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
  @JsonType(Temporal.ZonedDateTime) other = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
}
twin("format × features: no zone id for one property", new Dropped(), {
  enable: [SerializationFeature.WRITE_DATES_WITH_ZONE_ID],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE],
});

twin("a zoned key keeps its offset", new Map([[zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"), 1]]), {
  type: t.map(Temporal.ZonedDateTime, t.int),
  dates: { timeZone: "Asia/Tokyo" },
});
twin(
  "zoned key × zone id: the region is kept",
  new Map([
    [zoned("2024-10-27T02:30:00+02:00[Europe/Paris]"), 1],
    [zoned("2024-10-27T02:30:00+01:00[Europe/Paris]"), 2],
  ]),
  { type: t.map(Temporal.ZonedDateTime, t.int), enable: [SerializationFeature.WRITE_DATES_WITH_ZONE_ID] },
);
twin("Date × mapper zone: still a number", new Date("2024-03-01T07:05:09.120Z"), { dates: { timeZone: "Asia/Tokyo" } });
twin("Date × mapper zone: text has its offset", new Date("2024-03-01T07:05:09.120Z"), {
  also: [new Date("2024-07-01T00:00:00Z"), new Date("1969-12-31T23:59:59.999Z")],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
  dates: { timeZone: "Europe/London" },
});
twin("Date × mapper zone: local text is in it", new Date("2024-03-01T07:05:09.120Z"), {
  dates: { timeZone: "America/New_York" },
});
twin("Date key × mapper zone: text has its offset", new Map([[new Date("2024-03-01T07:05:09.120Z"), 1]]), {
  type: t.map(Date, t.int),
  dates: { timeZone: "Asia/Tokyo" },
});
