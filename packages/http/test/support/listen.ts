import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import type { Running } from "./contract.js";

/** Starts a server on a free port of the loopback interface. */
export async function listen(server: Server): Promise<Running> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

/** Runs `use` against a server, and then stops that. */
export async function during(starting: Promise<Running>, use: (url: string) => Promise<void>): Promise<void> {
  const { url, close } = await starting;
  await use(url).finally(close);
}
