import { redirectTo } from '@/lib/http/route';

type Context = { params: Promise<{ number: string; claim: string; key: string }> };

/** The gateway takes no query in a return address, so a guest's key comes in the path. */
export async function GET(_request: Request, { params }: Context): Promise<Response> {
  const { number, claim, key } = await params;
  const path = [number, claim].map(encodeURIComponent).join('/');
  return redirectTo(`/api/checkout/widgets/return/${path}?${new URLSearchParams({ key })}`);
}

export const POST = GET;
