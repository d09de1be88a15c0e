// The decimal libraries that are installed in this package, for tests elsewhere.
export { Decimal as PrismaDecimal } from "@prisma/client-runtime-utils";
export { BigNumber } from "bignumber.js";
