import { JsonType } from "@pollock/annotations";
import { Shelf } from "./shelf.js";

// Under emitDecoratorMetadata, a bare `Shelf` is evaluated as this class is defined, which may be too early.
type Later<T> = T;

export class Jar {
  @JsonType(() => Shelf) shelf!: Later<Shelf>;
}
