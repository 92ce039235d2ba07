export { money } from '@/lib/orders/event-words';

export const LOCALE = 'en-GB';
