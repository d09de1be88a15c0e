import { JsonType } from "@pollock/annotations";
import { Shelf } from "./shelf.js";

export class Jar {
  @JsonType(() => Shelf) shelf?: Shelf | null;
}
