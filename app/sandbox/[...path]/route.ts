import { route } from '@/lib/http/route';
import { forwardToSandbox } from '@/lib/http/sandbox-gate';

export const GET = route(forwardToSandbox);
export const POST = GET;
