import { SimpleModule } from "@pollock/databind";

/** An amount in hundredths of its currency. It has no annotations: the module below teaches it to the mapper. */
export class Money {
  constructor(
    readonly cents: bigint,
    readonly currency: string,
  ) {}

  static parse(text: string): Money {
    const match = /^(\d+)\.(\d\d) ([A-Z]{3})$/.exec(text);
    if (!match) throw new Error('Expected an amount and a currency, such as "4.90 EUR".');
    return new Money(BigInt(match[1] + match[2]), match[3]);
  }

  toString(): string {
    return `${this.cents / 100n}.${String(this.cents % 100n).padStart(2, "0")} ${this.currency}`;
  }
}

export const moneyModule = new SimpleModule("money")
  .addSerializer(Money, { serialize: (money, gen) => gen.writeString(money.toString()) })
  .addDeserializer(Money, { deserialize: (parser) => Money.parse(parser.getText()) });
