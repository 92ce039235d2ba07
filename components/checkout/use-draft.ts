import { useSyncExternalStore } from 'react';
import type { Choices } from '@/db/schema/shapes/bill';
import { DRAFT_COOKIE, type Draft } from '@/lib/checkout/draft';

/** The life of a checkout session, which is the longest of any draft at Amazon. */
const MAX_AGE_SECONDS = 24 * 60 * 60;

const listeners = new Set<() => void>();
let draft: Draft | undefined;

/** Null on the server, and while the browser takes over its HTML. */
export function useDraft(): Draft | null {
  return useSyncExternalStore(subscribe, currentDraft, () => null);
}

/** @public */
export function currentDraft(): Draft {
  return (draft ??= readCookie());
}

export function keep(change: Draft): void {
  draft = { ...currentDraft(), ...change };
  const value = encodeURIComponent(JSON.stringify(draft));
  const secure = location.protocol === 'https:' ? '; secure' : '';
  document.cookie = `${DRAFT_COOKIE}=${value}; path=/; max-age=${MAX_AGE_SECONDS}; samesite=lax${secure}`;
  for (const listener of listeners) listener();
}

export function choose(change: Choices): void {
  keep({ choices: { ...currentDraft().choices, ...change } });
}

function readCookie(): Draft {
  const [, value = ''] = new RegExp(`(?:^|; )${DRAFT_COOKIE}=([^;]*)`).exec(document.cookie) ?? [];
  try {
    // Only `keep` writes it, and the server checks whatever is sent on.
    return { ...(JSON.parse(decodeURIComponent(value)) as Draft) };
  } catch {
    return {};
  }
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
