import { EVENT_COOKIE, MOST_EVENTS, scriptEvents, scriptObjects } from './amazon-script';

interface Options {
  objects: string[];
  names: string[];
  /** The event that the arrival at each of these paths is. */
  pages: Record<string, string>;
  cookie: string;
  most: number;
}

type Bag = Record<string, unknown>;
type Callable = (...parameters: unknown[]) => unknown;

export function listenerScript(): string {
  const pages = [...scriptEvents].flatMap(([name, { page }]) =>
    page ? [[page, name] as const] : [],
  );
  const options: Options = {
    objects: scriptObjects,
    names: [...scriptEvents.keys()],
    pages: Object.fromEntries(pages),
    cookie: EVENT_COOKIE,
    most: MOST_EVENTS,
  };
  return `(${listen.toString()})(${JSON.stringify(options)})`;
}

/**
 * Listens in on the page and Amazon's script, neither of which knows of it. It notes names and
 * nothing else. It is sent to the browser as text, so it can use nothing from outside itself.
 */
function listen({ objects, names, pages, cookie, most }: Options): void {
  const tapped = new WeakSet<object>();
  const isBag = (value: unknown): value is Bag => typeof value === 'object' && value !== null;
  const secure = location.protocol === 'https:' ? '; Secure' : '';
  let lastId = 0;

  // A cookie each, so that the shop can clear those it has read while more are being set.
  function note(name: string) {
    if (!names.includes(name)) return;
    lastId = Math.max(lastId + 1, Date.now());
    document.cookie = `${cookie}${lastId}=${name}; Path=/; Max-Age=3600; SameSite=Lax${secure}`;
    const all = document.cookie.split('; ').filter((one) => one.startsWith(cookie));
    for (const old of all.sort().slice(0, -most)) document.cookie = `${old}; Path=/; Max-Age=0`;
  }

  function tap(name: string, value: unknown): unknown {
    if (typeof value !== 'function' || tapped.has(value)) return value;
    function called(parameters: unknown[]) {
      note(name);
      return parameters.map((one) => tapKnown(tap(`${name}-callback`, one)));
    }
    const proxy = new Proxy(value as Callable, {
      apply: (target, self, all): unknown => tapKnown(Reflect.apply(target, self, called(all))),
      construct: (target, all) => Reflect.construct(target, called(all)) as object,
    });
    tapped.add(proxy);
    return proxy;
  }

  /** Callbacks are found in options, and further functions in what a call gives back. */
  function tapKnown(value: unknown, keys = names): unknown {
    if (!isBag(value)) return value;
    for (const key of keys) if (key in value) Reflect.set(value, key, tap(key, value[key]));
    return value;
  }

  // Amazon's script comes later and builds its objects bit by bit, so each read looks anew.
  const paths = objects.map((path) => path.split('.'));
  const globals: Bag = {};
  for (const root of new Set(paths.map(([first = '']) => first))) {
    globals[root] = Reflect.get(window, root);
    Reflect.defineProperty(window, root, {
      configurable: true,
      set: (value: unknown) => (globals[root] = value),
      get() {
        for (const path of paths) {
          const found = path.reduce<unknown>((bag, key) => isBag(bag) && bag[key], globals);
          if (isBag(found)) tapKnown(found, Object.keys(found));
        }
        return globals[root];
      },
    });
  }

  // A reload, or the way back, is no redirect of Amazon's.
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (visit?.type === 'navigate' && location.search) note(pages[location.pathname] ?? '');
}
