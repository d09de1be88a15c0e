// Writes the Java half of the matrix: its classes, and the list of cells that Matrix.java runs.
// Usage: node --import tsx conformance/matrix/java.ts FOLDER
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { besides, type Cell, CELLS, isBoxed, isOnValueClass, joined, KINDS, probesOf } from "./table.js";

const HEAD = `package harness;
import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonFormat.Feature;
import com.fasterxml.jackson.annotation.JsonFormat.Shape;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonProperty.Access;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonTypeInfo.Id;
import com.fasterxml.jackson.annotation.ObjectIdGenerators.IntSequenceGenerator;
import com.fasterxml.jackson.databind.PropertyNamingStrategies.UpperCamelCaseStrategy;
import com.fasterxml.jackson.databind.annotation.*;
import com.fasterxml.jackson.databind.util.StdConverter;
import harness.MatrixParts.*;
import java.util.*;
`;

const converters = Object.entries(KINDS).map(
  ([kind, { java }]) => `
class Same_${kind} extends StdConverter<${java}, ${java}> { public ${java} convert(${java} v) { return v; } }
@SuppressWarnings("unchecked") class Unbox_${kind} extends StdConverter<Box, ${java}> { public ${java} convert(Box v) { return (${java}) v.held; } }
class Rebox_${kind} extends StdConverter<${java}, Box> { public Box convert(${java} v) { return (Box) MatrixParts.boxed(v); } }`,
);

/** The classes of a cell, each named with its number. `Mix` is the mix-in, if it has one. */
function sourceOf({ annotation, place, kind }: Cell, id: number): string {
  const hasOwnSub = isOnValueClass(place) && kind === "Item" && annotation.includes("Sub.class");
  const spell = (...annotations: string[]): string =>
    joined(...annotations)
      .map((each) => `@${each} `)
      .join("")
      .replace(/(Same|Unbox|Rebox)\./g, `$1_${kind}.`)
      .replace("Sub.", hasOwnSub ? `Sub${id}.` : "Sub.");
  const at = (...places: string[]): string => (places.includes(place) ? spell(annotation) : "");
  const type = isBoxed(place) ? `Box${id}` : isOnValueClass(place) ? kind + id : KINDS[kind].java;
  const [owner, builder] = [`Owner${id}`, `Builder${id}`];
  const z = "public Integer z = 1;";
  const v = `${type} v = MatrixParts.full();`;
  const getter = `${at("getter", "get-method")}public ${type} getV() { return v; }`;
  const setter = `${at("setter", "set-method")}public void setV(${type} v) { this.v = v; }`;
  const plain = `class ${owner} { ${z} public ${v} }`;

  switch (place) {
    case "getter":
    case "setter":
      return `class ${owner} { ${z} private ${v} ${getter} ${setter} }`;
    case "get-method":
    case "set-method":
      return `class ${owner} { ${z} public ${v} ${place === "get-method" ? getter : setter} }`;
    case "creator-member":
      return `record ${owner}(Integer z, ${spell(annotation)}${type} v) {}`;
    case "argument":
      return `class ${owner} { ${z} public ${v} @JsonCreator ${owner}(@JsonProperty("z") Integer z,
        ${spell('JsonProperty(value="v")', annotation)}${type} v) { this.z = z; this.v = v; } }`;
    case "builder-field":
    case "builder-method":
    case "builder-class": {
      const method = `${at("builder-method")}public ${builder} withV(${type} v) { this.v = v; return this; }`;
      return `@JsonDeserialize(builder=${builder}.class) ${plain}
        ${at("builder-class")}class ${builder} { private Integer z = 1;
        public ${builder} withZ(Integer z) { this.z = z; return this; }
        ${place === "builder-field" ? `${spell(annotation)}public ${v}` : `private ${v} ${method}`}
        public ${owner} build() { var built = new ${owner}(); built.z = z; built.v = v; return built; } }`;
    }
    case "mix-in-field":
      return `${plain} class Mix${id} { ${spell(annotation)}public ${type} v; }`;
    case "owner-class":
      return spell(annotation) + plain;
    case "value-class":
    case "mix-in-class":
      return `${plain} ${at("value-class")}class ${type} extends ${kind} {}
        ${hasOwnSub ? `class Sub${id} extends ${type} {}` : ""}
        ${place === "mix-in-class" ? `${spell(annotation)}class Mix${id} {}` : ""}`;
    case "box+converter":
    case "box+codec":
      return `${plain} ${spell(...besides(place), annotation)}class ${type} extends Box {}`;
    case "field+box-converter":
    case "field+box-codec":
      return `class ${owner} { ${z} ${spell(annotation)}public ${v} } ${spell(...besides(place))}class ${type} extends Box {}`;
    default:
      return `class ${owner} { ${z} ${spell(...besides(place), annotation)}public ${v} }`;
  }
}

const folder = process.argv[2];
const lines = CELLS.map((cell) => [cell.annotation, cell.place, cell.kind, ...probesOf(cell).flat()].join("\t"));
writeFileSync(join(folder, "Cells.java"), [HEAD, ...converters, ...CELLS.map(sourceOf)].join("\n"));
writeFileSync(join(folder, "cells.tsv"), lines.join("\n"));
