import type { Context } from 'hono';
import { z } from 'zod';
import { parseInput } from '../control/requests';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';

const SIZES = { medium: [126, 24], large: [151, 27], 'x-large': [173, 27] };
const FILLS = { orange: '#f7b24a', tan: '#ecdcb9' };

const query = z.object({
  sellerId: z.string(),
  size: z.enum(['medium', 'large', 'x-large']).default('medium'),
  color: z.enum(['orange', 'tan']).default('orange'),
});

/** The picture that a shop puts inside the 2013 button, at Amazon's sizes. */
export function buttonImage(sandbox: Sandbox, c: Context) {
  const { sellerId, size, color } = parseInput(query, c.req.query());
  if (sellerId !== sandbox.merchant.sellerId) {
    throw new Refusal('InvalidParameterValue', 'The sellerId is not this sandbox’s.');
  }
  const [width, height] = SIZES[size];
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">
  <rect width="100%" height="100%" rx="4" fill="${FILLS[color]}"/>
  <text x="50%" y="50%" dy="0.35em" text-anchor="middle" fill="#17222e"
    font-family="system-ui, sans-serif" font-size="12" font-weight="600">Pay with Amazon</text>
</svg>`;
  return c.body(svg, 200, { 'Content-Type': 'image/svg+xml' });
}
