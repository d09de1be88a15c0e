// Keeping Express's body parsers from the routes that Pollock reads. They run before the router picks a route.
import { takesBody } from "./body.js";
import { isRoute } from "./metadata.js";

interface Request {
  readonly method: string;
  readonly path: string;
}

type Next = (error?: unknown) => void;
type Handler = (req: Request, res: unknown, next: Next) => unknown;

interface Layer {
  handle: Handler;
  readonly method?: string;
  readonly route?: { readonly stack: Layer[] };
  match(path: string): boolean;
}

export interface ExpressApplication {
  readonly router: { readonly stack: readonly Layer[] };
}

/** Nest finds body-parser's middleware by these names too. */
const PARSERS = ["jsonParser", "urlencodedParser", "rawParser", "textParser"];

/** Puts `wrapper` in a layer's place, with its name. */
function wrap(layer: Layer, wrapper: Handler): void {
  layer.handle = Object.defineProperty(wrapper, "name", { value: layer.handle.name });
}

function matches(layer: Layer, path: string): boolean {
  try {
    return layer.match(path);
  } catch {
    // The router answers a path that cannot be decoded.
    return false;
  }
}

/** Call it once the routes have been added. */
export function bypassParsers({ router: { stack } }: ExpressApplication): void {
  const routes = stack.flatMap((outer) =>
    (outer.route?.stack ?? []).filter(({ handle }) => isRoute(handle)).map((inner) => ({ outer, inner })),
  );
  const typed = routes.filter(({ inner }) => takesBody(inner.handle));
  if (typed.length === 0) return;

  const skipped = new WeakMap<Request, Handler[]>();
  const mayBeTyped = ({ method, path }: Request): boolean =>
    typed.some(({ outer, inner }) => (!inner.method || inner.method === method.toLowerCase()) && matches(outer, path));

  for (const layer of stack.filter(({ handle }) => PARSERS.includes(handle.name))) {
    const parser = layer.handle;
    wrap(layer, (req, res, next) => {
      // A parser that is mounted on a path sees only the rest of it.
      const { baseUrl = "", app } = req as { baseUrl?: string; app?: { path(): string } };
      const path = baseUrl.slice(app?.path().length) + req.path;
      if (!mayBeTyped({ method: req.method, path })) return parser(req, res, next);
      skipped.set(req, [...(skipped.get(req) ?? []), parser]);
      return next();
    });
  }

  // An earlier route, another version or another host may take the request after all, and needs its body parsed.
  for (const { inner } of routes.filter((route) => !typed.includes(route))) {
    const handler = inner.handle;
    wrap(inner, function proceed(req, res, next): unknown {
      const parser = skipped.get(req)?.shift();
      if (!parser) return handler(req, res, next);
      return new Promise<unknown>((resolve) => parser(req, res, resolve)).then((error) =>
        error ? next(error) : proceed(req, res, next),
      );
    });
  }
}
