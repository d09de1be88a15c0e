import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";

const OPTIONS = { strictTypes: false, strictTuples: false, strictRequired: false };
const asserting = new Ajv2020(OPTIONS);
const annotating = new Ajv2020({ ...OPTIONS, validateFormats: false });
(formats as any)(asserting);

/** Compiles a schema, which must be valid 2020-12 with no unknown keyword. There, `format` only annotates by default. */
export const validatorOf = (schema: object, { assertsFormats = true } = {}): ((value: unknown) => boolean) =>
  (assertsFormats ? asserting : annotating).compile(schema);
