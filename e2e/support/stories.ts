import type { Page } from '@playwright/test';
import type { Language } from '@/lib/regions';
import type { Story } from '@/lib/stories/story';

/** Each way's story-steps.ts: from the cart's page, does as the note says until the order is placed. */
export type PayForStory = (
  page: Page,
  told: { story: Story; buyer: string; cards: readonly string[]; language: Language },
) => Promise<void>;
