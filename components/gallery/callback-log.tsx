'use client';

import { createContext, use, useState, type ReactNode } from 'react';
import { describeCall } from './source';

const MOST_ENTRIES = 50;

const LogContext = createContext<(name: string, parameters: unknown[]) => void>(() => {});

export function useCallbackLog() {
  return use(LogContext);
}

/** The specimens, with their callbacks listed below as they fire. */
export function CallbackLog({ children }: { children: ReactNode }) {
  const [entries, setEntries] = useState<{ number: number; call: string }[]>([]);

  function log(name: string, parameters: unknown[]) {
    const call = describeCall(name, parameters);
    setEntries((earlier) => {
      const number = (earlier[0]?.number ?? 0) + 1;
      return [{ number, call }, ...earlier].slice(0, MOST_ENTRIES);
    });
  }

  return (
    <div className="flex h-dvh flex-col">
      <div className="relative min-h-0 flex-1 space-y-10 overflow-y-auto p-4 sm:p-6">
        <LogContext value={log}>{children}</LogContext>
      </div>
      <div
        role="log"
        aria-label="Callbacks"
        tabIndex={0}
        className="h-32 shrink-0 overflow-y-auto bg-deep px-4 py-3 font-mono text-xs/5 text-on-deep -outline-offset-2 sm:px-6"
      >
        {entries.length === 0 && <p>Callbacks appear here as they fire, the newest first.</p>}
        {entries.map(({ number, call }) => (
          <p key={number} className="wrap-anywhere">
            {number}. {call}
          </p>
        ))}
      </div>
    </div>
  );
}
