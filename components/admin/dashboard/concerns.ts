import {
  listAuthorizationsExpiring,
  listDeclinedOrders,
  listEventsNeedingAttention,
  listRejectedNotifications,
  listUnknownOutcomes,
  MOST_SHOWN,
} from '@/db/dashboard';
import { listQuestions } from '@/db/dispatches';
import { listDisputesByDeadline } from '@/db/disputes';
import { listDeadJobs } from '@/db/jobs';
import type { Order } from '@/db/orders';
import { listStrays } from '@/db/restores';
import { EXPIRY_NOTICE } from '@/lib/alerts/causes';
import { DAY, fromNow } from '@/lib/clock';
import { listDroppedTopics } from '@/lib/orders/dropped-topics';
import { describeEvent, money, problems } from '@/lib/orders/event-words';
import { problemOf } from '@/lib/orders/states';
import { describeStray } from '@/lib/restore/strays';
import { settings } from '@/lib/settings';
import { amountOf, reasonOf } from '../disputes/words';

/** Something that needs a person. */
export interface Concern {
  title: string;
  text: string | null;
  at: Date | null;
  order?: Order | null;
  action?: { name: 'markHandled' | 'dismissStray' | 'retryJob'; id: number };
}

/** The dashboard's lists, by heading. */
export async function listConcerns(): Promise<Record<string, Concern[]>> {
  return {
    'Notifications are being dropped': (await listDroppedTopics()).map(describeDrop),
    'Outcomes that only you can settle': (await listQuestions(MOST_SHOWN)).map(
      ({ title, order }) => ({
        title,
        text: 'Look it up at the gateway, and settle it on the order’s page.',
        at: order.placedAt,
        order,
      }),
    ),
    'Disputes that need an answer': (await listDisputesByDeadline(MOST_SHOWN, 0, true)).map(
      ({ dispute, order }) => ({
        title: `${amountOf(order, dispute)}: ${reasonOf(dispute)}`,
        text: 'Contest or accept it by this time.',
        at: dispute.respondBy,
        order,
      }),
    ),
    'Requests, holds and failures': (await listEventsNeedingAttention()).map(
      ({ event, order }) => ({
        ...describeEvent(order, event),
        at: event.at,
        order,
        action: { name: 'markHandled', id: event.id },
      }),
    ),
    'Payments that have no order': (await listStrays(MOST_SHOWN)).map((stray) => ({
      ...describeStray(stray),
      at: stray.foundAt,
      action: { name: 'dismissStray', id: stray.id },
    })),
    'Unknown outcomes': (await listUnknownOutcomes()).map(({ operation, order }) => ({
      title: `No answer to the ${operation.call.kind} call`,
      text: operation.error,
      at: operation.createdAt,
      order,
    })),
    Declines: (await listDeclinedOrders()).map((order) => ({
      title: problems[problemOf(order) ?? 'card'],
      text: 'The buyer has been told how to fix it.',
      at: order.placedAt,
      order,
    })),
    'Authorizations near expiry': (await listAuthorizationsExpiring(fromNow(EXPIRY_NOTICE))).map(
      ({ charge, order }) => ({
        title: `${money(order, charge.amount)} is about to expire`,
        text: 'Shipping after that takes a new authorization, which can be declined.',
        at: charge.expiresAt,
        order,
      }),
    ),
    'Dead jobs': (await listDeadJobs()).map(({ id, kind, attempts, lastError, runAt }) => ({
      title: `${kind} failed ${attempts} times`,
      text: lastError,
      at: runAt,
      action: { name: 'retryJob', id },
    })),
    'Rejected notifications': (await listRejectedNotifications(fromNow(-7 * DAY))).map(
      ({ outcome, type, body, at }) => ({
        title:
          outcome === 'foreign'
            ? `${type}, for another seller or environment`
            : `A ${type} message`,
        text: outcome === 'foreign' ? null : body,
        at,
      }),
    ),
  };
}

function describeDrop({
  topic,
  matches,
  at,
}: {
  topic: string;
  matches: number;
  at: Date | null;
}): Concern {
  const { ipnTopic, ipnTopicSetting } = settings();
  const evidence =
    matches > 0
      ? 'Some name orders of this shop.'
      : 'None names an order of this shop, and anyone can send one.';
  return {
    title: 'They have your merchant id, but another topic',
    text: `They come from ${topic}, and only ${ipnTopic} counts. ${evidence} If they are Amazon's, put their topic in ${ipnTopicSetting} and restart.`,
    at,
  };
}
