// `npm run demo` reads a good order and then a broken one. `npm run demo -- FILE` reads that order instead.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { inspect } from "node:util";
import { JsonError } from "@pollock/core";
import { ObjectMapper, PropertyNamingStrategies } from "@pollock/databind";
import { moneyModule } from "./money.js";
import { Order } from "./order.js";

const mapper = new ObjectMapper()
  .registerModule(moneyModule)
  .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

const section = (title: string, body: string): void => console.log(`── ${title}\n${body.trimEnd()}\n`);

function roundTrip(bytes: Uint8Array): void {
  const order = mapper.readValue(bytes, Order);
  section("Read as an Order", inspect(order, { depth: null, colors: process.stdout.isTTY }));
  section("Written back", mapper.writerWithDefaultPrettyPrinter().writeValueAsString(order));
}

/** Gives the error that bad input raises, as text, or undefined if the order is good. */
function attempt(bytes: Uint8Array): string | undefined {
  try {
    roundTrip(bytes);
    return undefined;
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    const lines = [`${error.name}: ${error.message}`, `  code      ${error.code}`];
    if (error.pointer) lines.push(`  pointer   ${error.pointer}`);
    if (error.location) lines.push(`  location  line ${error.location.line}, column ${error.location.column}`);
    return lines.join("\n");
  }
}

function showSamples(): void {
  for (const name of ["order.json", "broken.json"]) {
    const bytes = readFileSync(new URL(`orders/${name}`, import.meta.url));
    section(`demo/orders/${name}`, bytes.toString());
    const refusal = attempt(bytes);
    if (refusal) section("Refused", refusal);
  }
}

function fail(message: string, status = 1): never {
  console.error(message);
  process.exit(status);
}

function showFile(file: string): void {
  let bytes: Uint8Array;
  try {
    // npm runs scripts in the repository's root, and keeps the folder that it was called from in INIT_CWD.
    bytes = readFileSync(resolve(process.env.INIT_CWD ?? ".", file));
  } catch (error) {
    fail(`Cannot read ${file}: ${(error as Error).message}`);
  }
  const refusal = attempt(bytes);
  if (refusal) fail(`${file} is not a valid order; demo/orders/order.json is one.\n${refusal}`);
}

const files = process.argv.slice(2);
if (files.length === 0) showSamples();
else if (files.length === 1 && !files[0].startsWith("-")) showFile(files[0]);
else fail("Usage: npm run demo [-- FILE]", 2);
