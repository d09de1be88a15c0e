import * as assert from "uvu/assert";

export const JSON_HEADERS = { "content-type": "application/json" };

export const withBody = (body: BodyInit | null, headers: HeadersInit = JSON_HEADERS, method = "POST"): RequestInit =>
  ({ method, body, headers, duplex: "half" }) as RequestInit;

/** A body with no Content-Length. */
export function chunked(content: string | Uint8Array, size = 16_384): ReadableStream<Uint8Array> {
  const bytes = Buffer.from(content);
  let at = 0;
  return new ReadableStream({
    pull: (out) => (at < bytes.length ? out.enqueue(bytes.subarray(at, (at += size))) : out.close()),
  });
}

/** The problem details of an answer, which must have this status. */
export async function problemIn(answer: Response | Promise<Response>, status: number): Promise<any> {
  const response = await answer;
  const text = await response.text();
  assert.is(response.status, status, text);
  assert.match(response.headers.get("content-type")!, /^application\/problem\+json(;|$)/);
  const problem = JSON.parse(text);
  assert.is(problem.status, status);
  return problem;
}

export const pointersIn = async (answer: Response | Promise<Response>): Promise<string[]> =>
  (await problemIn(answer, 400)).errors.map(({ pointer }: any) => pointer);

export const rejection = (promise: Promise<unknown>): Promise<any> =>
  promise.then(
    () => assert.unreachable("Expected a rejection, but there was none."),
    (error) => error,
  );

export const SERVER_FAULT = { type: "about:blank", title: "Internal Server Error", status: 500 };
