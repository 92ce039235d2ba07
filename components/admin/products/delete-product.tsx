'use client';

import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { SubmitButton } from '@/components/ui/submit-button';

export function DeleteProduct({ title, action }: { title: string; action: () => Promise<void> }) {
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <Button variant="danger" onClick={() => setAsking(true)}>
        Delete
      </Button>
      <Dialog open={isAsking} onClose={() => setAsking(false)} title="Delete this product?">
        <p className="text-muted">
          {title} will leave the shop and every cart. Orders that were placed keep their own copy.
        </p>
        <form action={action} className="mt-6 flex flex-wrap justify-end gap-3">
          <Button type="button" variant="quiet" onClick={() => setAsking(false)}>
            Keep it
          </Button>
          <SubmitButton variant="danger">Delete for good</SubmitButton>
        </form>
      </Dialog>
    </>
  );
}
