/** Gives the JSON name for a member's name. */
export type PropertyNamingStrategy = (member: string) => string;

/** A run of capitals is one word, and one leading underscore is dropped. */
const snake = (member: string): string =>
  member
    .replace(/^_/, "")
    .replace(/(?<=[^\p{Lu}_])\p{Lu}/gu, "_$&")
    .toLowerCase();

/** Whatever is not its own lower case starts a word, and the last capital of a run starts the next. */
function separated(member: string, separator: string): string {
  let name = "";
  let run = 0;
  for (const letter of member) {
    const lower = letter.toLowerCase();
    if (lower !== letter) {
      if (run++ === 0 && name) name += separator;
    } else {
      if (run > 1) name = name.slice(0, -1) + separator + name.slice(-1);
      run = 0;
    }
    name += lower;
  }
  return name;
}

/** Jackson's strategies, shown on `userName`. */
export const PropertyNamingStrategies: {
  /** `userName`: the member's name as it is. */
  readonly LOWER_CAMEL_CASE: PropertyNamingStrategy;
  /** `UserName` */
  readonly UPPER_CAMEL_CASE: PropertyNamingStrategy;
  /** `user_name` */
  readonly SNAKE_CASE: PropertyNamingStrategy;
  /** `USER_NAME` */
  readonly UPPER_SNAKE_CASE: PropertyNamingStrategy;
  /** `username` */
  readonly LOWER_CASE: PropertyNamingStrategy;
  /** `user-name` */
  readonly KEBAB_CASE: PropertyNamingStrategy;
  /** `user.name` */
  readonly LOWER_DOT_CASE: PropertyNamingStrategy;
} = {
  LOWER_CAMEL_CASE: (member) => member,
  UPPER_CAMEL_CASE: (member) => member.charAt(0).toUpperCase() + member.slice(1),
  SNAKE_CASE: snake,
  UPPER_SNAKE_CASE: (member) => snake(member).toUpperCase(),
  LOWER_CASE: (member) => member.toLowerCase(),
  KEBAB_CASE: (member) => separated(member, "-"),
  LOWER_DOT_CASE: (member) => separated(member, "."),
};
