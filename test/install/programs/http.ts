import { InvalidDefinitionError, ObjectMapper } from "@pollock/databind";
import { jsonResponse, problemResponse, readBody } from "@pollock/http";
import * as express from "@pollock/http/express";
import * as fastify from "@pollock/http/fastify";

class Line {
  sku = "";
}

const mapper = new ObjectMapper();
const reader = mapper.readerFor(Line);
const headers = { "content-type": "application/json" };
const post = (body: string) => new Request("http://localhost/", { method: "POST", headers, body });

async function main() {
  const line = await readBody(post('{"sku":"EASEL"}'), reader);
  console.log(await jsonResponse(line, mapper.writer()).text());
  console.log(problemResponse(await readBody(post("{"), reader).catch((error) => error)).status);

  const raw = { headers, body: new TextEncoder().encode('{"sku":"BRUSH"}'), on() {}, off() {}, resume() {} };
  console.log((await express.readBody(raw, reader)).sku);

  const withoutPlugin = { headers, raw, method: "POST", routeOptions: { bodyLimit: 100 } };
  console.log(await fastify.readBody(withoutPlugin, reader).catch((error) => error instanceof InvalidDefinitionError));
}
void main();
