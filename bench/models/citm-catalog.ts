import { JsonType, t } from "@pollock/annotations";

const Ids = t.array(t.int);
const NamesById = t.map(t.int, String);

export class Event {
  @JsonType(String) description!: string | null;
  @JsonType(t.int) id!: number;
  @JsonType(String) logo!: string | null;
  @JsonType(String) name!: string;
  @JsonType(Ids) subTopicIds!: number[];
  @JsonType(String) subjectCode!: string | null;
  @JsonType(String) subtitle!: string | null;
  @JsonType(Ids) topicIds!: number[];
}

export class Price {
  @JsonType(t.int) amount!: number;
  @JsonType(t.int) audienceSubCategoryId!: number;
  @JsonType(t.int) seatCategoryId!: number;
}

export class Area {
  @JsonType(t.int) areaId!: number;
  @JsonType(Ids) blockIds!: number[];
}

export class SeatCategory {
  @JsonType(t.array(Area)) areas!: Area[];
  @JsonType(t.int) seatCategoryId!: number;
}

export class Performance {
  @JsonType(t.int) eventId!: number;
  @JsonType(t.int) id!: number;
  @JsonType(String) logo!: string | null;
  @JsonType(String) name!: string | null;
  @JsonType(t.array(Price)) prices!: Price[];
  @JsonType(t.array(SeatCategory)) seatCategories!: SeatCategory[];
  @JsonType(String) seatMapImage!: string | null;
  @JsonType(Date) start!: Date;
  @JsonType(String) venueCode!: string;
}

export class Catalog {
  @JsonType(NamesById) areaNames!: Map<number, string>;
  @JsonType(NamesById) audienceSubCategoryNames!: Map<number, string>;
  @JsonType(NamesById) blockNames!: Map<number, string>;
  @JsonType(t.map(t.int, Event)) events!: Map<number, Event>;
  @JsonType(t.array(Performance)) performances!: Performance[];
  @JsonType(NamesById) seatCategoryNames!: Map<number, string>;
  @JsonType(NamesById) subTopicNames!: Map<number, string>;
  @JsonType(NamesById) subjectNames!: Map<number, string>;
  @JsonType(NamesById) topicNames!: Map<number, string>;
  @JsonType(t.map(t.int, Ids)) topicSubTopics!: Map<number, number[]>;
  @JsonType(t.record(String)) venueNames!: Record<string, string>;
}
