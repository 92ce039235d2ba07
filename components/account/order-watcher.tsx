'use client';

import { useRouter } from 'next/navigation';
import { useEffect } from 'react';

const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 15_000;

interface Props {
  url: string;
  /** The answer that the page was drawn from, if it is known. */
  shown?: string;
  longestPause?: number;
}

/** Asks for the order at `url`, less and less often, and draws the page anew when it has changed. */
export function OrderWatcher({ url, shown, longestPause = LONGEST_PAUSE_MS }: Props) {
  const router = useRouter();

  useEffect(() => {
    const stopped = new AbortController();
    let known = shown;
    let pause = FIRST_PAUSE_MS;
    let timer = setTimeout(() => void look(), pause);

    async function look() {
      const order = document.hidden ? null : await read(url, stopped.signal);
      if (stopped.signal.aborted) return;
      if (order && order !== known) {
        known = order;
        router.refresh();
      }
      pause = Math.min(pause * 1.25, longestPause);
      timer = setTimeout(() => void look(), pause);
    }

    return () => {
      stopped.abort();
      clearTimeout(timer);
    };
  }, [router, url, shown, longestPause]);

  return null;
}

/** Null while the shop cannot be reached: the page stays as it is, and the next look may work. */
function read(url: string, signal: AbortSignal): Promise<string | null> {
  return fetch(url, { signal })
    .then((response) => (response.ok ? response.text() : null))
    .catch(() => null);
}
