import { StrictMode, type ComponentType, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

// Amazon Pay's components with no shop around them, in Strict Mode, for a test to direct.

export const config = JSON.parse(document.getElementById('config')!.textContent);
const events: Record<string, unknown[]> = {};

export function record(name: string, answer?: unknown) {
  return (value: unknown = null) => {
    (events[name] ??= []).push(value instanceof Error ? value.message : value);
    return answer;
  };
}

/** Gives the test `window.bareApp`, with any `extras` on it. */
export function mount(
  parts: Record<string, ComponentType>,
  provide: (part: ReactNode) => ReactNode,
  extras = {},
) {
  const root = createRoot(document.querySelector('main')!);

  /** Draws one part, or none. Each of `callbacks` becomes a prop that records and then answers. */
  function show(part: string | null, props: object, callbacks: Record<string, unknown>) {
    const Shown = part && parts[part];
    const recorders = Object.entries(callbacks).map(([name, answer]) => [
      name,
      record(name, answer),
    ]);
    const shown = Shown && <Shown {...props} {...Object.fromEntries(recorders)} />;
    flushSync(() => root.render(<StrictMode>{provide(shown)}</StrictMode>));
  }

  Object.assign(window, { bareApp: { show, events, ...extras } });
}
