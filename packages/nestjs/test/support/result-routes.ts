// Routes that differ in what they return.
import { Readable } from "node:stream";
import {
  Controller,
  Get,
  Header,
  HttpCode,
  NotFoundException,
  Param,
  Redirect,
  Res,
  Sse,
  StreamableFile,
} from "@nestjs/common";
import { JsonFilter, JsonIgnore, JsonProperty, JsonType, JsonView, t } from "@pollock/annotations";
import { filterOutAllExcept, ObjectMapper, serializeAllExcept } from "@pollock/databind";
import { JsonResponse } from "@pollock/nestjs";
import { of } from "rxjs";
import { Internal, Public, sources, unwritable } from "../../../http/test/support/model.js";

@JsonFilter("user")
class User {
  @JsonType(t.long) id = 9007199254740993n;
  name = "Ada";
  @JsonView(Internal) email = "ada@example.com";
  @JsonIgnore() password = "secret";
}

class Login {
  @JsonProperty("login") name!: string;
}

const everything = { user: serializeAllExcept() };

@Controller("users")
@JsonResponse({ view: Public, filters: everything })
export class UsersController {
  @Get("plain") plain() {
    return new User();
  }
  @Get("view") @JsonResponse({ view: Internal }) view() {
    return new User();
  }
  @Get("filter") @JsonResponse({ filters: { user: filterOutAllExcept("name", "email") } }) filter() {
    return new User();
  }
  @Get("mix-in") @JsonResponse({ mixIns: [[User, Login]] }) mixIn() {
    return { page: [new User()] };
  }
  @Get("rows") @JsonResponse({ type: t.array(User) }) rows() {
    return [{ ...new User(), column: 1 }];
  }
  @Get("by-caller")
  @JsonResponse((writer, context) =>
    context.switchToHttp().getRequest().headers.staff ? writer.withView(Internal) : writer,
  )
  byCaller() {
    return new User();
  }
  @Get("observable") observable() {
    return of(new User());
  }
  @Get("hal") @Header("Content-Type", "application/hal+json") hal() {
    return new User();
  }
  @Sse("events") events() {
    return of({ id: "1", data: new User() }, { data: "text" });
  }
  @Get("generator") async *generator() {
    yield new User();
  }
  @Get("object-stream") objectStream() {
    return Readable.from([new User(), new User()]);
  }
  @Get("web-object-stream") webObjectStream() {
    return Readable.toWeb(Readable.from([new User()]));
  }
  @Get("web-array") @Header("Content-Type", "application/json") webArray() {
    return Readable.toWeb(Readable.from([new User(), 1]));
  }
  @Get("after-text") @Header("Content-Type", "text/plain") async *afterText() {
    yield* ["user: ", new User()];
  }
  @Get("names") @Header("Content-Type", "application/json") names() {
    return Readable.from([1, "a", new User()]);
  }
}

@Controller("heirs")
@JsonResponse({ mixIns: [[User, Login]] })
export class HeirsController extends UsersController {}

@Controller("own")
export class InjectingController {
  constructor(private readonly mapper: ObjectMapper) {}

  @Get("text") text() {
    return this.mapper.writeValueAsString({ bigId: 1n });
  }
  @Get("endless") endless() {
    return Readable.from(sources.endless());
  }
  @Get("failing/:when") failing(@Param("when") when: string) {
    return Readable.from(sources[when]());
  }
  @Get("bigint") bigint() {
    return 9007199254740993n;
  }
  @Get("csv") @Header("Content-Disposition", "attachment") @Header("ETag", '"1"') unwritable() {
    return unwritable;
  }
}

/** Each of these is answered the same with Pollock and without. */
@Controller()
export class OtherController {
  @Get("file") file() {
    return new StreamableFile(Buffer.from([0, 255]), { type: "image/png", disposition: "attachment" });
  }
  @Get("file-stream") fileStream() {
    return new StreamableFile(Readable.from([Buffer.from("a"), Buffer.from("b")]));
  }
  @Get("buffer") buffer() {
    return Buffer.from("bytes");
  }
  @Get("byte-stream") byteStream() {
    return Readable.from([Buffer.from([0, 255])], { objectMode: false });
  }
  @Get("text-stream") textStream() {
    return Readable.from(["a,b\n", "1,2\n"]);
  }
  @Get("web-stream") webStream() {
    return new Blob(["bytes"]).stream();
  }
  @Get("json-text") @Header("Content-Type", "application/json") async *jsonText() {
    yield* ["[1", ",2]"];
  }
  @Get("response") response() {
    return new Response("made", { status: 203, headers: { "content-type": "text/x-made" } });
  }
  @Get("text") text() {
    return "Hello";
  }
  @Get("number") number() {
    return 7;
  }
  @Get("null") null() {
    return null;
  }
  @Get("nothing") @HttpCode(204) nothing() {}
  @Get("no-content") @HttpCode(204) noContent() {
    return { a: 1 };
  }
  @Get("data") data() {
    return { a: [1, "é", null] };
  }
  @Get("redirect") @Redirect("/text") redirect() {
    return { url: "/number", statusCode: 307 };
  }
  @Get("manual") manual(@Res() res: any) {
    return res.status(202).send({ manual: true });
  }
  @Get("not-found") notFound() {
    throw new NotFoundException("No such thing.");
  }
  @Get("error") error() {
    throw new Error("secret");
  }
  @Get("own-data") ownData() {
    return new ObjectMapper().readValue('{"secret":1}', Login);
  }
}
