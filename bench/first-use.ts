// Prints the milliseconds that a new process takes to make a mapper and use it once on two small documents.
import { MapperFeature, ObjectMapper } from "@pollock/databind";
import { Catalog } from "./models/citm-catalog.js";
import { SearchResult } from "./models/twitter.js";

const [job, engine, ...texts] = process.argv.slice(2);
const documents = texts.map((text) => Buffer.from(text));

const start = performance.now();
const mapper = new ObjectMapper().configure(MapperFeature.USE_CODE_GENERATION, engine === "generated");
const values = [mapper.readValue(documents[0], SearchResult), mapper.readValue(documents[1], Catalog)];
if (job === "read-and-write") for (const value of values) mapper.writeValueAsBytes(value);
console.log(performance.now() - start);
