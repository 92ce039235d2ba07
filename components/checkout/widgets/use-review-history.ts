import { useEffect, type Dispatch } from 'react';
import type { Event, Step } from './state';

const REVIEW = '#review';

/** Gives the review step its own entry in the history, so that Back and Forward work as expected. */
export function useReviewHistory(step: Step, dispatch: Dispatch<Event>): void {
  useEffect(() => {
    const isMarked = location.hash === REVIEW;
    if (step === 'review' && !isMarked) history.pushState(null, '', REVIEW);
    if (step !== 'review' && isMarked) {
      history.replaceState(null, '', location.pathname + location.search);
    }
  }, [step]);

  useEffect(() => {
    function follow() {
      dispatch({ type: 'went-to', step: location.hash === REVIEW ? 'review' : 'choose' });
    }
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, [dispatch]);
}
