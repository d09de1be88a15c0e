import { JsonType, t } from "@pollock/annotations";
import { Jar } from "./jar.js";

export class Shelf {
  @JsonType(() => t.array(Jar)) jars: Jar[] = [];
}
