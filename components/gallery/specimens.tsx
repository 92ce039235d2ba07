'use client';

import type { ComponentType, MouseEvent, ReactNode } from 'react';
import { useCallbackLog } from './callback-log';
import { sourceOf } from './source';

/** For a callback that the gallery only logs. */
export function logOnly(): void {}

interface Props<Shown> {
  title: string;
  about: ReactNode;
  /** The component's name, which a build does not keep. */
  name: string;
  component: ComponentType<Shown>;
  /** One specimen is drawn for each. */
  each: NoInfer<Shown>[];
  /** Whether a click leads to Amazon's own page. */
  leavesPage?: boolean;
}

/** A component drawn live in its variations. The code beside each is written from the same props. */
export function Specimens<Shown extends object>(props: Props<Shown>) {
  const { title, about, name, component: Component, each, leavesPage } = props;
  const log = useCallbackLog();
  const id = title.toLowerCase().replace(/\W+/g, '-');

  // Amazon's pages refuse to be framed, so the first click gives this frame the whole window.
  function leaveFrame(event: MouseEvent) {
    if (!leavesPage || window === window.top) return;
    event.stopPropagation();
    window.open(`${location.pathname}#${id}`, '_top');
  }

  return (
    <section id={id} className="scroll-mt-6">
      <h2 className="font-display text-2xl">{title}</h2>
      <p className="mt-1 max-w-2xl text-sm text-muted">
        {about}
        {leavesPage && ' It leaves the page, so a click in the frame first opens the frame alone.'}
      </p>
      <ul className="mt-4 divide-y rounded-card border bg-surface empty:hidden">
        {each.map((shown, index) => (
          <li key={index} className="grid items-center gap-4 p-4 md:grid-cols-2">
            <div className="min-w-0" onClickCapture={leaveFrame}>
              <Component
                {...logged(shown, (key, parameters) => log(`${name} ${key}`, parameters))}
              />
            </div>
            <pre className="min-w-0 rounded-control bg-sunken p-3 text-xs/5 wrap-anywhere whitespace-pre-wrap">
              {sourceOf(name, shown)}
            </pre>
          </li>
        ))}
      </ul>
    </section>
  );
}

function logged<Shown extends object>(
  props: Shown,
  log: (key: string, parameters: unknown[]) => void,
): Shown {
  const callbacks = Object.entries(props).flatMap(([key, value]: [string, unknown]) => {
    if (typeof value !== 'function') return [];
    const callback = (...parameters: unknown[]): unknown => {
      log(key, parameters);
      return Reflect.apply(value, undefined, parameters);
    };
    return [[key, callback] as const];
  });
  return { ...props, ...Object.fromEntries(callbacks) };
}
