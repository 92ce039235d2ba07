import { useEffect, type Dispatch } from 'react';
import type { Event, Step } from './state';

const REVIEW = '#review';

/** Gives the review step its own entry in the history, so that Back and Forward work as expected. */
export function useReviewHistory(step: Step, dispatch: Dispatch<Event>): void {
  useEffect(() => {
    if (step === 'review' && location.hash !== REVIEW) history.pushState(null, '', REVIEW);
  }, [step]);

  useEffect(() => {
    function follow() {
      // Any other fragment is a link within the page, such as "Skip to content".
      if (location.hash === REVIEW) dispatch({ type: 'went-to', step: 'review' });
      if (location.hash === '') dispatch({ type: 'went-to', step: 'choose' });
    }
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, [dispatch]);
}
