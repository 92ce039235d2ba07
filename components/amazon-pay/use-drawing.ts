import { useEffect, useEffectEvent, useRef } from 'react';

interface Drawing<Script, Props> {
  load: () => Promise<Script>;
  /**
   * Has Amazon draw into an empty element. Callbacks should go through `latest`, which gives the
   * newest props, and nothing once this drawing has been taken down.
   */
  draw: (script: Script, element: HTMLElement, latest: () => Props | undefined) => void;
  onFailure: (error: unknown) => void;
  props: Props;
  /** What Amazon reads only once. A change in these values, and in no others, draws afresh. */
  identity: unknown[];
}

let drawings = 0;

/** Lets one of Amazon's scripts draw inside the element that gets the returned ref. */
export function useDrawing<Script, Props>(drawing: Drawing<Script, Props>) {
  const containerRef = useRef<HTMLDivElement>(null);
  const newest = useEffectEvent(() => drawing);
  const identity = JSON.stringify(drawing.identity);

  useEffect(() => {
    // Amazon offers no way to undraw, so each drawing gets an element that React does not own.
    const element = document.createElement('div');
    element.id = `amazon-pay-${++drawings}`;
    containerRef.current?.append(element);

    let active = true;
    const latest = () => (active ? newest().props : undefined);

    // Even a loaded script is awaited. By then Strict Mode's trial mount has been cleaned up, so
    // it draws nothing and makes no second order reference.
    const shown = watchUntilShown(element);
    newest()
      .load()
      .then((script) => shown.promise.then(() => script))
      .then((script) => active && newest().draw(script, element, latest))
      .catch((error: unknown) => active && newest().onFailure(error));

    return () => {
      active = false;
      shown.stop();
      element.remove();
    };
  }, [identity]);

  return containerRef;
}

/** Amazon measures its element once, as it draws. In a hidden one a button stays 200 px wide. */
function watchUntilShown(element: HTMLElement) {
  let observer: ResizeObserver | undefined;
  const promise = new Promise<void>((resolve) => {
    const check = () => element.getClientRects().length > 0 && resolve();
    observer = new ResizeObserver(check);
    observer.observe(element);
    check();
  });
  return { promise, stop: () => observer?.disconnect() };
}

/** A container style that makes Amazon's element fill it. */
export const FILLED = { display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)' } as const;
