import { type DynamicModule, Inject, Module, type NestModule, type OnModuleInit } from "@nestjs/common";
import { ApplicationConfig, HttpAdapterHost, ModulesContainer } from "@nestjs/core";
import type { Class } from "@pollock/annotations";
import { ObjectMapper } from "@pollock/databind";
import * as express from "@pollock/http/express";
import * as fastify from "@pollock/http/fastify";
import { markHandlers } from "./body.js";
import { bypassParsers } from "./express.js";
import { PollockInterceptor } from "./interceptor.js";
import { problemFilter } from "./problem.js";

export interface PollockModuleOptions {
  readonly mapper: ObjectMapper;
}

/** Hooks into the HTTP application, if there is one. */
class PollockHttpModule implements NestModule, OnModuleInit {
  #plugin: Promise<void> | undefined;

  constructor(
    private readonly mapper: ObjectMapper,
    private readonly host: HttpAdapterHost,
    private readonly config: ApplicationConfig,
    private readonly modules: ModulesContainer,
  ) {
    // The plugin must come before the application's hooks. A testing module has no adapter yet.
    this.#addPlugin();
  }

  #addPlugin(): void {
    const adapter = this.host.httpAdapter as HttpAdapterHost["httpAdapter"] | undefined;
    if (adapter?.getType() === "fastify") this.#plugin ??= fastify.pollock(adapter.getInstance<object>());
  }

  /** Nest calls this after the application has added its own enhancers, and before it adds the routes. */
  async configure(): Promise<void> {
    const adapter = this.host.httpAdapter;
    const isFastify = adapter.getType() === "fastify";
    for (const { controllers } of this.modules.values()) {
      for (const { metatype } of controllers.values()) if (metatype) markHandlers(metatype as Class);
    }
    // As providers, their places would follow from the order of imports. The first interceptor is the outermost, and
    // the first filter is the last to be asked.
    const source = { mapper: this.mapper, readBody: (isFastify ? fastify : express).readBody };
    this.config.getGlobalInterceptors().unshift(new PollockInterceptor(adapter, source));
    this.config.getGlobalFilters().unshift(problemFilter(adapter));
    this.#addPlugin();
    await this.#plugin;
  }

  onModuleInit(): void {
    const adapter = this.host.httpAdapter as HttpAdapterHost["httpAdapter"] | undefined;
    if (adapter?.getType() === "express") bypassParsers(adapter.getInstance());
  }
}
Module({})(PollockHttpModule);
[ObjectMapper, HttpAdapterHost, ApplicationConfig, ModulesContainer].forEach((token, index) =>
  Inject(token)(PollockHttpModule, undefined, index),
);

/** Makes an application read `@JsonBody()` parameters and write the results of its routes with a mapper. */
export class PollockModule {
  /** Import it once, in the root module. The mapper can then be injected anywhere, as `ObjectMapper`. */
  static forRoot({ mapper }: PollockModuleOptions): DynamicModule {
    if (typeof mapper?.readerFor !== "function") throw new TypeError("forRoot takes { mapper }, an ObjectMapper.");
    return {
      module: PollockModule,
      global: true,
      imports: [PollockHttpModule],
      providers: [{ provide: ObjectMapper, useValue: mapper }],
      exports: [ObjectMapper],
    };
  }
}
Module({})(PollockModule);
