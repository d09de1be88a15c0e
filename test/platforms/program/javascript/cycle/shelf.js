import { annotate, JsonType, t } from "@pollock/annotations";
import { Jar } from "./jar.js";

export class Shelf {
  jars = [];
}
annotate(Shelf, { members: { jars: [JsonType(() => t.array(Jar))] } });
