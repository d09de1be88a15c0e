import { readFileSync } from "node:fs";
import { t, type TypeRef } from "@pollock/annotations";
import { corpusPath } from "../test/support/corpus.js";
import { minify } from "../test/support/json-text.js";
import { manyOrders, oneOrder } from "./generate-orders.js";
import { FeatureCollection } from "./models/canada.js";
import { Catalog } from "./models/citm-catalog.js";
import { Order } from "./models/orders.js";
import { SearchResult } from "./models/twitter.js";

export interface Workload {
  readonly type: TypeRef;
  /** Its minified JSON, or undefined if its data is absent. */
  load(): string | undefined;
}

function fromCorpus(file: string): string | undefined {
  const path = corpusPath(file);
  return path && minify(readFileSync(path, "utf8"));
}

export const workloads: Readonly<Record<string, Workload>> = {
  twitter: { type: SearchResult, load: () => fromCorpus("twitter.json") },
  citm_catalog: { type: Catalog, load: () => fromCorpus("citm_catalog.json") },
  canada: { type: FeatureCollection, load: () => fromCorpus("canada.json") },
  "1000-orders": { type: t.array(Order), load: () => manyOrders(1000) },
  "one-order": { type: Order, load: oneOrder },
};
