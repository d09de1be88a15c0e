import { toJsonSchema } from "@pollock/schema";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { validatorOf } from "../test/support/ajv.js";
import { groupNames, loadGroup } from "./harness/groups.js";
import { mapperFor, outcomeOf, write, writerFor } from "./harness/run.js";

/** These write an instance of a class that no list has, so no schema can know its type id. */
const UNLISTED = ["subtypes: a subtype that is not listed is written but not read"];

for (const group of process.env.CONFORMANCE_GROUPS?.split(",") ?? groupNames()) {
  const { cases } = await loadGroup(group);
  for (const each of cases) {
    const mapper = mapperFor(each);
    const outputs = each.values.map((value) => outcomeOf(() => write(each, mapper, value, false)).outcome);
    const documents = outputs.filter((output) => !output.startsWith("!"));
    const name = `${group}: ${each.name}`;
    if (!documents.length) continue;

    test(`the output schema has what is written: ${name}`, () => {
      const schema = toJsonSchema(writerFor({ ...each, declared: true }, mapper));
      for (const document of documents) {
        // RFC 3339, which the date formats mean, has no year with a sign.
        const validate = validatorOf(schema, { assertsFormats: !/"[+-]\d{4,}-/.test(document) });
        const detail = `${document}\n${JSON.stringify(schema)}`;
        assert.is(validate(JSON.parse(document)), !UNLISTED.includes(name), detail);
      }
    });
  }
}

test.run();
