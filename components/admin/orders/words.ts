export { describeEvent, money, problems } from '@/lib/orders/event-words';

export const LOCALE = 'en-GB';
