'use server';

import { notFound, redirect } from 'next/navigation';
import { settings } from '@/lib/settings';
import { forgetStory } from '@/lib/stories/cookie';

/** An action and not a route, so that a checkout under way is not reloaded. */
export async function dismissNote(form: FormData): Promise<void> {
  if (!settings().sandbox) notFound();
  await forgetStory();
  if (form.has('another')) redirect('/try');
}
