import type { Calls } from '../calls';
import { v2Gateway } from './gateway';

export const calls: Calls = { gateway: v2Gateway };
