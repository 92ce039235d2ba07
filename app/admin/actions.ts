'use server';

import { refresh } from 'next/cache';
import { markEventHandled } from '@/db/dashboard';
import { reviveJob } from '@/db/jobs';
import { markStrayHandled } from '@/db/restores';
import { requireAdmin } from '@/lib/auth/admin';
import { now } from '@/lib/clock';
import { reconcileNow } from '@/lib/worker';

export async function markHandled(eventId: number): Promise<void> {
  await requireAdmin();
  await markEventHandled(eventId);
  refresh();
}

export async function dismissStray(strayId: number): Promise<void> {
  await requireAdmin();
  await markStrayHandled(strayId);
  refresh();
}

export async function retryJob(jobId: number): Promise<void> {
  await requireAdmin();
  await reviveJob(jobId, now());
  refresh();
}

export async function reconcile(): Promise<void> {
  await requireAdmin();
  await reconcileNow();
  refresh();
}
