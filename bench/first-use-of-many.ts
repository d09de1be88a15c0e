// Prints the milliseconds that a new process takes to read and write one small document of a model of some size.
import { ObjectMapper } from "@pollock/databind";
import { manyClasses, sampleAt } from "./models/many.js";

const [root] = manyClasses(Number(process.argv[2]));
const text = JSON.stringify(sampleAt(0, { part1: [sampleAt(1)], part2: sampleAt(2) }));

const start = performance.now();
const mapper = new ObjectMapper();
const written = mapper.writeValueAsString(mapper.readValue(text, root));
console.log(performance.now() - start);
if (written !== text) throw new Error("The text written differs from the input.");
