import { STATUSES } from "./models/orders.js";

const GIVEN_NAMES = ["Ada", "Bruno", "Chen", "Dara", "Elif", "Femi", "Greta", "Hugo", "Imani", "Zoë"];
const FAMILY_NAMES = ["Abara", "Berg", "Costa", "Dubois", "Evans", "Fischer", "Gupta", "Haddad", "Ito", "Novak"];
const STREETS = ["Mill Lane", "Station Road", "Harbour Street", "Fireplace Road", "Market Square"];
const CITIES = ["Leeds GB", "Lyon FR", "Austin US", "Utrecht NL", "Osaka JP", "Toronto CA", "Perth AU", "Malmö SE"];
const FINISHES = ["Matte", "Gloss", "Raw", "Primed", "Heavy-duty"];
const PRODUCTS = ["enamel paint, 1 l", "cotton canvas", "flat brush", "oak easel", "palette knife", "drop cloth"];
const TAGS = ["priority", "fragile", "wholesale", "first-order", "mobile"];
const NOTES = ["Leave it with the neighbour.", 'Ring the bell marked "Studio".', "Gate code 4471.\nBeware of the dog."];

/** Marsaglia's xorshift32. */
class Random {
  constructor(private state: number) {}

  below(limit: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * limit);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }
}

// JSON.stringify can write neither a 64-bit integer nor a trailing zero, so these pass through it as marked strings.
const bare = (digits: string | bigint): string => `<${digits}>`;
const unmark = (text: string): string => text.replace(/"<([\d.]+)>"/g, "$1");
const price = (cents: number): string => bare((cents / 100).toFixed(2));

function customer(random: Random): object {
  const [given, family] = [random.pick(GIVEN_NAMES), random.pick(FAMILY_NAMES)];
  const [city, country] = random.pick(CITIES).split(" ");
  const id = 1 + random.below(5_000_000);
  const street = `${1 + random.below(300)} ${random.pick(STREETS)}`;
  return {
    id,
    name: `${given} ${family}`,
    email: `${family.toLowerCase()}${id}@example.com`,
    address: { street, city, postalCode: String(10_000 + random.below(90_000)), country },
  };
}

function order(random: Random, lineCount: number): object {
  let total = 0;
  const lines = Array.from({ length: lineCount }, () => {
    const [quantity, cents] = [1 + random.below(12), 50 + 5 * random.below(6000)];
    total += quantity * cents;
    return {
      sku: `SKU-${100_000 + random.below(900_000)}`,
      title: `${random.pick(FINISHES)} ${random.pick(PRODUCTS)}`,
      quantity,
      unitPrice: price(cents),
      weightKg: (1 + random.below(2000)) / 100,
    };
  });
  return {
    orderId: bare((BigInt(2 ** 28 + random.below(2 ** 28)) << 32n) + BigInt(random.below(2 ** 32))),
    status: random.pick(STATUSES),
    placedAt: Date.UTC(2025, 0) + random.below(365 * 86_400_000),
    customer: customer(random),
    lines,
    total: price(total),
    gift: random.below(10) === 0,
    tags: TAGS.filter(() => random.below(4) === 0),
    coupon: random.below(5) === 0 ? `SAVE${5 + random.below(20)}` : null,
    note: random.below(4) === 0 ? random.pick(NOTES) : undefined,
  };
}

const SEED = 19_120_128;

/** The JSON of one order of three lines, the same on every run. */
export const oneOrder = (): string => unmark(JSON.stringify(order(new Random(SEED), 3)));

/** The JSON of an array of orders of one to five lines, the same on every run. */
export function manyOrders(count: number): string {
  const random = new Random(SEED);
  return unmark(JSON.stringify(Array.from({ length: count }, () => order(random, 1 + random.below(5)))));
}
