import { annotate, JsonType } from "@pollock/annotations";
import { Shelf } from "./shelf.js";

export class Jar {
  shelf;
}
annotate(Jar, { members: { shelf: [JsonType(() => Shelf)] } });
