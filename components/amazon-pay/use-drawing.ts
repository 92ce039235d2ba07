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
    newest()
      .load()
      .then((script) => active && newest().draw(script, element, latest))
      .catch((error: unknown) => active && newest().onFailure(error));

    return () => {
      active = false;
      element.remove();
    };
  }, [identity]);

  return containerRef;
}

/** A container style that makes Amazon's element fill it. */
export const FILLED = { display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)' } as const;
