import { z } from 'zod';
import { MWS_ID } from '@/lib/payments/v1/way';

export const mwsIdSchema = z.string().regex(MWS_ID, 'is not an id of Amazon’s');
