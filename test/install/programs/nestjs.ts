import { Controller, Module, Post } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { JsonProperty, JsonType, t } from "@pollock/annotations";
import { ObjectMapper } from "@pollock/databind";
import { JsonBody, PollockModule } from "@pollock/nestjs";

class Order {
  @JsonProperty("order_id") @JsonType(t.long) id!: bigint;
}

@Controller()
class Orders {
  @Post()
  next(@JsonBody(Order) order: Order) {
    order.id++;
    return order;
  }
}

@Module({ imports: [PollockModule.forRoot({ mapper: new ObjectMapper() })], controllers: [Orders] })
class Shop {}

async function main() {
  const app = await NestFactory.create(Shop, { logger: ["error"] });
  await app.listen(0, "127.0.0.1");
  const headers = { "content-type": "application/json" };
  const response = await fetch(await app.getUrl(), { method: "POST", headers, body: '{"order_id":9007199254740992}' });
  console.log(response.status, await response.text());
  await app.close();
}
void main();
