import { test } from "uvu";
import { contract } from "../../http/test/support/contract.js";
import { load } from "./support/load.js";
import { type Adapter, ADAPTERS, start } from "./support/start.js";

const { ContractController } = await load<typeof import("./support/contract-routes.js")>("contract-routes");

for (const adapter of Object.keys(ADAPTERS) as Adapter[]) {
  contract(test, `Nest on ${adapter}`, (mapper) => start(adapter, { mapper, controllers: [ContractController] }));
}

test.run();
