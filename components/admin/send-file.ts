import { tooLargeMessage } from '@/lib/catalog/editing/limits';

export type Sent<Reply> = { ok: true; reply: Reply } | { ok: false; message: string };

/** Posts a file as the whole body. One past the limit is refused before it is sent. */
export async function sendFile<Reply>(
  path: string,
  file: File,
  limit: number,
): Promise<Sent<Reply>> {
  if (file.size > limit) return { ok: false, message: tooLargeMessage('The file', limit) };
  try {
    const response = await fetch(`/api/admin/${path}`, { method: 'POST', body: file });
    if (response.status === 401) return { ok: false, message: 'Log in again to send the file.' };
    // These routes are the shop's own, and answer every failure in this one shape.
    const reply = (await response.json()) as Reply & { error: { message: string } };
    return response.ok ? { ok: true, reply } : { ok: false, message: reply.error.message };
  } catch {
    // A browser also refuses to send a file that has been saved again since it was chosen.
    return { ok: false, message: 'The file could not be sent. Choose it again.' };
  }
}
