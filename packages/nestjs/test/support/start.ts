import "reflect-metadata";
import { type INestApplication, Module, type ModuleMetadata } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { ObjectMapper } from "@pollock/databind";
import { PollockModule } from "@pollock/nestjs";
import type { Running } from "../../../http/test/support/contract.js";
import { events } from "../../../http/test/support/model.js";

export const ADAPTERS = { Express: () => new ExpressAdapter(), Fastify: () => new FastifyAdapter() };
export type Adapter = keyof typeof ADAPTERS;

export interface Setup extends ModuleMetadata {
  mapper?: ObjectMapper;
  prepare?(app: INestApplication): unknown;
}

/** Starts an application on loopback. What it logs as an error is told as a `fault`. */
export async function start(
  adapter: Adapter,
  { mapper = new ObjectMapper(), prepare, ...parts }: Setup,
): Promise<Running> {
  class Root {}
  Module({ imports: [PollockModule.forRoot({ mapper })], ...parts })(Root);
  const logger = { log() {}, warn() {}, error: (error: unknown) => events.emit("fault", error) };
  const app = await NestFactory.create(Root, ADAPTERS[adapter](), {
    logger,
    abortOnError: false,
    forceCloseConnections: true,
  });
  await prepare?.(app);
  await app.listen(0, "127.0.0.1");
  return { url: await app.getUrl(), close: () => app.close() };
}
