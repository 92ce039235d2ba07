import { useEffect, useEffectEvent } from 'react';

/** Back from Amazon can bring this page out of the browser's memory, just as it was left. */
export function usePageRestored(onRestored: () => void): void {
  const listener = useEffectEvent(({ persisted }: PageTransitionEvent) => {
    if (persisted) onRestored();
  });
  useEffect(() => {
    const onShow = (event: PageTransitionEvent) => listener(event);
    addEventListener('pageshow', onShow);
    return () => removeEventListener('pageshow', onShow);
  }, []);
}
