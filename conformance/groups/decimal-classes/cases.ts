import { Include, JsonFormat, JsonInclude, JsonSetter, JsonType, Nulls, Shape, t } from "@pollock/annotations";
import { DecimalModule, type ObjectMapper, SerializationFeature } from "@pollock/databind";
import { PrismaDecimal as Decimal } from "../../../packages/databind/test/decimal-classes.js";
import { group, set } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

export const describe = (value: unknown) =>
  value instanceof Decimal
    ? `Decimal(${value.e > 100 ? value.toExponential().toUpperCase() : value.toFixed()})`
    : undefined;

const of = (digits: string) => new Decimal(digits);
const all = (digits: string) => digits.split(" ").map(of);
const mapper = (mapper: ObjectMapper) => mapper.registerModule(new DecimalModule(Decimal));
const type = t.array(Decimal);
const enable = [SerializationFeature.WRITE_BIGDECIMAL_AS_PLAIN];

class Price {
  @JsonType(Decimal) net = of("19.99");
}
twin(
  "every digit is kept",
  all(
    "0 -0 7 -1.5 100 0.000001 0.0000001 -1.25E-9 1E+21 1.5E+40 100000000000000000000" +
      " 123456789012345678901234567890.123456789012345678901",
  ),
  { mapper, type },
);
twin("coercions", new Price(), { mapper });
twin("WRITE_BIGDECIMAL_AS_PLAIN", all("1E+30 1.5E-10 2.5"), { mapper, type, enable });
twin("a plain decimal has a longest length", of("1E+10001"), { mapper, enable });
twin("keys", new Map(all("1.5 1E-9").map((key, index) => [key, index + 1])), { mapper, type: t.map(Decimal, t.int) });

class Quoted {
  @JsonFormat({ shape: Shape.STRING }) @JsonType(Decimal) one = of("1.5E-10");
  @JsonFormat({ shape: Shape.STRING }) @JsonType(type) many = all("1.5 200");
}
twin("Shape.STRING", new Quoted(), { mapper });
twin("Shape.STRING × WRITE_BIGDECIMAL_AS_PLAIN: plain digits in a string", new Quoted(), { mapper, enable });

class Sparse {
  @JsonInclude(Include.NON_EMPTY) @JsonType(Decimal) nonEmpty = of("0");
  @JsonInclude(Include.NON_DEFAULT) @JsonType(Decimal) nonDefault = of("0");
  @JsonSetter({ nulls: Nulls.AS_EMPTY }) @JsonType(Decimal) filled = of("1");
}
@JsonInclude(Include.NON_DEFAULT)
class Rates {
  @JsonType(Decimal) same = of("0.2");
  @JsonType(Decimal) changed = of("0.2");
}
twin("zero is not left out, and is the empty value", new Sparse(), { mapper });
twin("NON_DEFAULT on a class compares with the initial value", set(new Rates(), { changed: of("0.3") }), { mapper });
twin("the scale is not kept", all("2.50 0.00 1E+3"), { mapper, type, instead: { write: "[2.5,0,1000]" } });
