'use client';

import { DeadEnd } from '@/components/shell/dead-end';
import { Button } from '@/components/ui/button';
import { Document } from '@/components/ui/document';

/** The last resort, when a layout itself has failed. With it went the region, so this is English. */
export default function GlobalError({ retry }: { retry: () => void }) {
  return (
    <Document lang="en">
      <title>Something went wrong</title>
      <main className="page my-auto">
        <DeadEnd sign="!" title="Something went wrong" text="The shop could not show this page.">
          <Button onClick={() => retry()}>Try again</Button>
        </DeadEnd>
      </main>
    </Document>
  );
}
