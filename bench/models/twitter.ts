// Strings and booleans take their type from an initial value here; the other models state every type.
import { JsonNaming, JsonType, t } from "@pollock/annotations";
import { PropertyNamingStrategies } from "@pollock/databind";

const { SNAKE_CASE } = PropertyNamingStrategies;
const Indices = t.tuple(t.int, t.int);

export class Hashtag {
  text = "";
  @JsonType(Indices) indices!: [number, number];
}

@JsonNaming(SNAKE_CASE)
export class Link {
  url = "";
  expandedUrl = "";
  displayUrl = "";
  @JsonType(Indices) indices!: [number, number];
}

@JsonNaming(SNAKE_CASE)
export class Mention {
  screenName = "";
  name = "";
  @JsonType(t.long) id!: bigint;
  idStr = "";
  @JsonType(Indices) indices!: [number, number];
}

export class Size {
  @JsonType(t.int) w = 0;
  @JsonType(t.int) h = 0;
  resize = "";
}

export class Sizes {
  @JsonType(Size) medium!: Size;
  @JsonType(Size) small!: Size;
  @JsonType(Size) thumb!: Size;
  @JsonType(Size) large!: Size;
}

@JsonNaming(SNAKE_CASE)
export class Media {
  @JsonType(t.long) id!: bigint;
  idStr = "";
  @JsonType(Indices) indices!: [number, number];
  mediaUrl = "";
  mediaUrlHttps = "";
  url = "";
  displayUrl = "";
  expandedUrl = "";
  type = "";
  @JsonType(Sizes) sizes!: Sizes;
  @JsonType(t.long) sourceStatusId?: bigint;
  @JsonType(String) sourceStatusIdStr?: string;
}

@JsonNaming(SNAKE_CASE)
export class Entities {
  @JsonType(t.array(Hashtag)) hashtags: Hashtag[] = [];
  @JsonType(t.array(Hashtag)) symbols: Hashtag[] = [];
  @JsonType(t.array(Link)) urls: Link[] = [];
  @JsonType(t.array(Mention)) userMentions: Mention[] = [];
  @JsonType(t.array(Media)) media?: Media[];
}

export class Links {
  @JsonType(t.array(Link)) urls: Link[] = [];
}

export class UserEntities {
  @JsonType(Links) url?: Links;
  @JsonType(Links) description!: Links;
}

@JsonNaming(SNAKE_CASE)
export class User {
  @JsonType(t.long) id!: bigint;
  idStr = "";
  name = "";
  screenName = "";
  location = "";
  description = "";
  @JsonType(String) url: string | null = null;
  @JsonType(UserEntities) entities!: UserEntities;
  protected = false;
  @JsonType(t.int) followersCount = 0;
  @JsonType(t.int) friendsCount = 0;
  @JsonType(t.int) listedCount = 0;
  createdAt = "";
  @JsonType(t.int) favouritesCount = 0;
  @JsonType(t.int) utcOffset: number | null = null;
  @JsonType(String) timeZone: string | null = null;
  geoEnabled = false;
  verified = false;
  @JsonType(t.int) statusesCount = 0;
  lang = "";
  contributorsEnabled = false;
  isTranslator = false;
  isTranslationEnabled = false;
  profileBackgroundColor = "";
  profileBackgroundImageUrl = "";
  profileBackgroundImageUrlHttps = "";
  profileBackgroundTile = false;
  profileImageUrl = "";
  profileImageUrlHttps = "";
  @JsonType(String) profileBannerUrl?: string;
  profileLinkColor = "";
  profileSidebarBorderColor = "";
  profileSidebarFillColor = "";
  profileTextColor = "";
  profileUseBackgroundImage = false;
  defaultProfile = false;
  defaultProfileImage = false;
  following = false;
  followRequestSent = false;
  notifications = false;
}

@JsonNaming(SNAKE_CASE)
export class StatusMetadata {
  resultType = "";
  isoLanguageCode = "";
}

@JsonNaming(SNAKE_CASE)
export class Status {
  @JsonType(StatusMetadata) metadata!: StatusMetadata;
  createdAt = "";
  @JsonType(t.long) id!: bigint;
  idStr = "";
  text = "";
  source = "";
  truncated = false;
  @JsonType(t.long) inReplyToStatusId: bigint | null = null;
  @JsonType(String) inReplyToStatusIdStr: string | null = null;
  @JsonType(t.long) inReplyToUserId: bigint | null = null;
  @JsonType(String) inReplyToUserIdStr: string | null = null;
  @JsonType(String) inReplyToScreenName: string | null = null;
  @JsonType(User) user!: User;
  // These four are null throughout the file, which so says nothing of their shape.
  @JsonType(t.unknown) geo: unknown = null;
  @JsonType(t.unknown) coordinates: unknown = null;
  @JsonType(t.unknown) place: unknown = null;
  @JsonType(t.unknown) contributors: unknown = null;
  @JsonType(() => Status) retweetedStatus?: Status;
  @JsonType(t.int) retweetCount = 0;
  @JsonType(t.int) favoriteCount = 0;
  @JsonType(Entities) entities!: Entities;
  favorited = false;
  retweeted = false;
  @JsonType(Boolean) possiblySensitive?: boolean;
  lang = "";
}

@JsonNaming(SNAKE_CASE)
export class SearchMetadata {
  completedIn = 0;
  @JsonType(t.long) maxId!: bigint;
  maxIdStr = "";
  nextResults = "";
  query = "";
  refreshUrl = "";
  @JsonType(t.int) count = 0;
  @JsonType(t.long) sinceId!: bigint;
  sinceIdStr = "";
}

@JsonNaming(SNAKE_CASE)
export class SearchResult {
  @JsonType(t.array(Status)) statuses: Status[] = [];
  @JsonType(SearchMetadata) searchMetadata!: SearchMetadata;
}
