import type { CauseName } from '@/db/schema/shapes/wire-log';

/** What the diagram shows of one of Amazon's scripts. A way to pay has it in its `script.ts`. */
export interface AmazonScript {
  /** The global objects whose functions the page calls. */
  objects: string[];
  /** By the name of a function or a callback. The callback that `f` is given is `f-callback`. */
  events: Record<string, ScriptEvent>;
}

export interface ScriptEvent {
  from: 'browser' | 'amazon';
  /** What the buyer did. Without it, the event goes with those around it. */
  heading?: CauseName | 'button' | 'address' | 'delivery' | 'card' | 'consent' | 'challenge';
  /** For Amazon's redirect to a page of the shop: its path. */
  page?: string;
}

/** Each event reaches the shop as a cookie of this name and its id, with the next request. */
export const EVENT_COOKIE = 'amazon_event_';
export const MOST_EVENTS = 30;

const scripts = Object.values(
  import.meta.glob<AmazonScript>('./*/script.ts', { eager: true, import: 'script' }),
);

export const scriptObjects = scripts.flatMap(({ objects }) => objects);
export const scriptEvents = new Map(scripts.flatMap(({ events }) => Object.entries(events)));
