import type { AddressInfo } from "node:net";
import { app } from "./app.js";

const server = app.listen(Number(process.env.PORT || 3000), "127.0.0.1", (error) => {
  if (error) {
    console.error(`Cannot listen: ${error.message}. Set PORT to a free port.`);
    process.exitCode = 1;
  } else console.log(`Orders are at http://127.0.0.1:${(server.address() as AddressInfo).port}/orders`);
});
