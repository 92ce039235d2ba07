import type { Cause, WireNote } from '@/db/schema/shapes/wire-log';
import { listExchanges, listNotifications, listWireNotes } from '@/db/wire-log';
import { MINUTE } from '@/lib/clock';
import { scriptEvents, type ScriptEvent } from './amazon-script';
import { entriesOf, stepsOf, type Entry, type Step, type WireLog } from './steps';

export type Heading =
  NonNullable<ScriptEvent['heading']> | Instruction | 'follow-up' | 'unrecorded';
type Instruction = NonNullable<Extract<WireNote, { kind: 'states' }>['instruction']>;
type Price = Extract<WireNote, { kind: 'price' }>;

/** All that one cause led to. */
export interface Group {
  key: string;
  heading: Heading;
  at: number;
  steps: Step[];
  /** How often the reconciler did just the same afterwards, and found nothing either. */
  repeats?: number;
}

export async function loadWireLog(paymentId: string): Promise<WireLog> {
  return {
    exchanges: await listExchanges(paymentId),
    notes: await listWireNotes(paymentId),
    notifications: await listNotifications(paymentId),
  };
}

/** A payment's wire log by cause, and in order. */
export function diagramOf(log: WireLog): Group[] {
  const notifications = log.notifications.map(({ id, at, type, body }): Group => {
    const key = `notification ${id}`;
    const steps = [{ key, kind: 'notification' as const, type, body }];
    return { key, heading: 'notification', at: at.getTime(), steps };
  });
  const groups = [...notifications, ...groupsOf(entriesOf(log))].sort((a, b) => a.at - b.at);

  const joined: Group[] = [];
  for (const group of groups) {
    const earlier = joined.at(-1);
    if (earlier && (isAwaiting(earlier, group) || isContinued(earlier, group))) {
      earlier.steps.push(...group.steps);
    } else if (earlier && isRepeat(earlier, group)) {
      earlier.repeats = (earlier.repeats ?? 0) + 1;
    } else if (group.steps.length > 0) {
      const isLate = group.heading === 'notification' && !notifications.includes(group);
      joined.push(isLate ? { ...group, heading: 'follow-up' } : group);
    }
  }
  return joined;
}

function groupsOf(entries: Entry[]): Group[] {
  const byCause = new Map<string, Entry[]>();
  const inOrder = (a: Entry, b: Entry) =>
    (a.cause?.at ?? a.at) - (b.cause?.at ?? b.at) || (a.step ?? 0) - (b.step ?? 0);
  for (const entry of entries.toSorted(inOrder)) {
    const id = entry.cause?.id ?? entry.key;
    byCause.set(id, [...(byCause.get(id) ?? []), entry]);
  }

  const seenEvents = new Set<number>();
  let lastPrice: Price | undefined;
  return [...byCause].flatMap(([key, own]): Group[] => {
    const [{ cause, at }] = own as [Entry];
    const steps = stepsOf(own);
    if (!cause) return [{ key, heading: 'unrecorded', at, steps }];

    const price = own.map(({ what }) => what).find((what) => what.kind === 'price');
    const heading = headingOf(cause, own, price, lastPrice);
    lastPrice = price ?? lastPrice;
    // Two requests at once bring the same events.
    const events = (cause.events ?? []).filter(({ id }) => !seenEvents.has(id));
    for (const { id } of events) seenEvents.add(id);

    const before = eventGroups({ ...cause, events });
    // Events with no heading of their own, or the same, are how this group began.
    const lead = before.at(-1);
    const isLead = lead && (heading === 'priced' || [heading, 'request'].includes(lead.heading));
    if (isLead) before.pop();
    const group: Group = {
      key,
      heading: isLead && lead.heading !== 'request' ? lead.heading : heading,
      at: cause.at,
      steps: [...(isLead ? lead.steps : []), ...requestSteps(cause), ...steps],
    };
    return [...before, group];
  });
}

/** A route does not say what a price was asked for, nor what the merchant wanted. The notes do. */
function headingOf({ name }: Cause, entries: Entry[], price?: Price, last?: Price): Heading {
  if (name === 'priced' && price) {
    if (price.address !== last?.address) return 'address';
    if (price.delivery !== last?.delivery) return 'delivery';
  }
  const [instruction] = entries.flatMap(
    ({ what }) => (what.kind === 'states' && what.instruction) || [],
  );
  return instruction && ['merchant', 'request'].includes(name) ? instruction : name;
}

function eventGroups({ events = [], at }: Cause): Group[] {
  const groups: Group[] = [];
  for (const { id, name } of events) {
    const key = `event ${id}`;
    const heading = scriptEvents.get(name)?.heading;
    let group = groups.at(-1);
    const last = group?.steps.at(-1);
    if (name.endsWith('-callback')) {
      if (last?.kind === 'event' && name === `${last.name}-callback`) last.hasCallback = true;
      continue;
    }
    if (!group || (heading && group.heading !== heading && group.heading !== 'request')) {
      groups.push((group = { key, heading: 'request', at, steps: [] }));
    }
    group.heading = heading ?? group.heading;
    group.steps.push({ key, kind: 'event', name, hasCallback: false });
  }
  return groups;
}

function requestSteps({ id, name, request }: Cause): Step[] {
  if (!request) return [];
  const step: Step = { key: `request ${id}`, kind: 'request', request };
  return name === 'returned' ? [{ key: `redirect ${id}`, kind: 'redirect' }, step] : [step];
}

/** Notifications gather for a moment, and then share one read. */
function isAwaiting(earlier: Group, next: Group): boolean {
  return (
    next.heading === 'notification' &&
    next.at - earlier.at < MINUTE &&
    earlier.steps.every(({ kind }) => kind === 'notification')
  );
}

function isContinued(earlier: Group, next: Group): boolean {
  return earlier.heading === next.heading && ['unrecorded', 'bulk', 'card'].includes(next.heading);
}

function isRepeat(earlier: Group, next: Group): boolean {
  const quietReads = ({ heading, steps }: Group) => {
    const actions = steps.map((step) =>
      step.kind === 'call' && step.why === 'read' && !step.error && step.changes.length === 0
        ? step.action
        : null,
    );
    return heading === 'reconciler' && !actions.includes(null) ? actions.join() : null;
  };
  return quietReads(next) !== null && quietReads(next) === quietReads(earlier);
}
