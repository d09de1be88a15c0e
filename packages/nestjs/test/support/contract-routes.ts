// The routes of the contract that every server meets.
import {
  type CallHandler,
  Controller,
  Get,
  Header,
  HttpCode,
  HttpException,
  Param,
  Patch,
  Post,
  Res,
  UseInterceptors,
} from "@nestjs/common";
import { JsonBody, JsonResponse, JsonUpdate, type Update } from "@pollock/nestjs";
import { tap } from "rxjs";
import {
  events,
  Internal,
  Order,
  orderOf,
  Public,
  SecretlyBroken,
  sources,
  stored,
  TerseOrder,
  turn,
  unwritable,
  validators,
} from "../../../http/test/support/model.js";

const watcher = {
  intercept(_context: unknown, next: CallHandler) {
    events.emit("reading");
    return next.handle().pipe(tap({ error: (error) => events.emit("fault", error.cause) }));
  },
};

@Controller()
export class ContractController {
  @Post("orders") @UseInterceptors(watcher) echo(@JsonBody() order: Order) {
    return order;
  }
  @Patch("orders") change(@JsonUpdate() update: Update) {
    return update(orderOf(stored.id));
  }
  @Post("small") small(@JsonBody(Order, { limit: 100 }) order: Order) {
    return order;
  }
  @Post("large") large(@JsonBody(Order, { limit: 2 * 1024 * 1024 }) order: Order) {
    return order;
  }
  @Post("guarded") guarded(@JsonBody(Order, { view: Public }) order: Order) {
    return order;
  }
  @Post("broken") broken(@JsonBody() body: SecretlyBroken) {
    return body;
  }
  @Post("zod") zod(@JsonBody(Order, { validate: validators.zod }) order: Order) {
    return order;
  }
  @Post("valibot") valibot(@JsonBody(Order, { validate: validators.valibot }) order: Order) {
    return order;
  }
  @Post("function") function(@JsonBody(Order, { validate: validators.function }) order: Order) {
    return order;
  }

  @Post("terse")
  @HttpCode(202)
  @JsonResponse({ view: Public, mixIns: [[Order, TerseOrder]] })
  terse(@JsonBody(Order, { mixIns: [[Order, TerseOrder]] }) order: Order, @Res({ passthrough: true }) res: any) {
    res.header("location", `/orders/${order.id}`);
    return order;
  }

  @Get("public") @JsonResponse({ view: Public }) public() {
    return turn().then(() => stored);
  }
  @JsonResponse({ view: Internal }) @Get("internal") internal() {
    return turn().then(() => stored);
  }
  @Get("unwritable") unwritable() {
    return unwritable;
  }
  @Get("foreign") foreign() {
    throw new HttpException({ tea: true }, 418);
  }

  @Get("lines/:name")
  @Header("Content-Type", "application/x-ndjson")
  @JsonResponse({ view: Public })
  lines(@Param("name") name: string) {
    return sources[name]();
  }

  @Get("array/:name")
  @Header("Content-Type", "application/json")
  @JsonResponse({ view: Public })
  array(@Param("name") name: string) {
    return sources[name]();
  }
}
