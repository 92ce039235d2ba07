import type { ReactNode } from 'react';

interface Props {
  /** What the arch shows, such as a status code. */
  sign: string;
  title: string;
  text: string;
  /** The ways on. */
  children: ReactNode;
}

export function DeadEnd({ sign, title, text, children }: Props) {
  return (
    <div className="mx-auto flex max-w-lg flex-col items-center py-10 text-center sm:py-16">
      <p className="grid h-44 w-36 place-items-center arch bg-sunken pt-8 font-display text-5xl text-accent">
        {sign}
      </p>
      <h1 className="mt-8 font-display text-3xl tracking-tight text-balance sm:text-4xl">
        {title}
      </h1>
      <p className="mt-3 text-pretty text-muted">{text}</p>
      <div className="mt-8 flex flex-wrap justify-center gap-3">{children}</div>
    </div>
  );
}
