'use client';

import { useEffect, useId, useRef, type ReactNode } from 'react';
import { Icon } from './icon';

const shapes = {
  centred:
    'm-auto w-[calc(100%-2rem)] max-w-lg rounded-card border bg-surface starting:scale-95 starting:opacity-0',
  drawer:
    'ml-auto h-dvh max-h-none w-full max-w-md bg-canvas sm:border-l starting:translate-x-full',
};

interface Props {
  open: boolean;
  onClose: () => void;
  title: ReactNode;
  closeLabel?: string;
  shape?: keyof typeof shapes;
  children: ReactNode;
}

/** A native modal dialog: the browser holds the focus inside, and gives it back on closing. */
export function Dialog({
  open,
  onClose,
  title,
  closeLabel = 'Close',
  shape = 'centred',
  children,
}: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useEffect(() => {
    if (open) dialog.current?.showModal();
    else dialog.current?.close();
  }, [open]);

  return (
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      onClose={onClose}
      // Only a click on the backdrop has the dialog itself as its target.
      onClick={({ target }) => target === dialog.current && onClose()}
      className={`text-ink shadow-2xl transition duration-300 ease-out backdrop:bg-deep/55 ${shapes[shape]}`}
    >
      <div className="flex h-full flex-col">
        <div className="flex items-center justify-between gap-4 border-b py-3.5 pr-3 pl-6">
          <h2 id={titleId} className="font-display text-2xl">
            {title}
          </h2>
          <button
            type="button"
            aria-label={closeLabel}
            onClick={onClose}
            className="grid size-11 shrink-0 place-items-center rounded-full hover:bg-sunken"
          >
            <Icon name="close" />
          </button>
        </div>
        <div className={shape === 'drawer' ? 'flex min-h-0 flex-1 flex-col' : 'p-6'}>
          {children}
        </div>
      </div>
    </dialog>
  );
}
