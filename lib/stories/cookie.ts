import { cookies } from 'next/headers';
import { secretCookieOptions } from '@/lib/auth/cookies';
import { HOUR, now, SECOND } from '@/lib/clock';
import { findStory } from './list';
import type { Story } from './story';

const STORY_COOKIE = 'story';

export async function rememberStory({ id }: Story): Promise<void> {
  const options = { ...secretCookieOptions(), maxAge: HOUR / SECOND };
  (await cookies()).set(STORY_COOKIE, `${id}.${now().getTime()}`, options);
}

export async function forgetStory(): Promise<void> {
  (await cookies()).delete(STORY_COOKIE);
}

/** The story that the visitor is in, and when they began it. */
export async function currentStory(): Promise<{ story: Story; since: Date } | undefined> {
  const value = (await cookies()).get(STORY_COOKIE)?.value ?? '';
  const [, id, time] = /^([\w-]+)\.(\d{1,14})$/.exec(value) ?? [];
  const story = id && (await findStory(id));
  return story ? { story, since: new Date(Number(time)) } : undefined;
}
