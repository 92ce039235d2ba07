import { z } from 'zod';
import { importCatalog, importOptions } from '@/lib/catalog/csv/import';
import { limits } from '@/lib/catalog/editing/limits';
import { copyAllPictures } from '@/lib/catalog/pictures/copy';
import { adminRoute } from '@/lib/http/admin';
import { readBytes } from '@/lib/http/body';
import { json } from '@/lib/http/route';
import { fail } from '@/lib/result';

const query = importOptions.extend({
  apply: z.stringbool().optional(),
  copy_pictures: z.stringbool().optional(),
});

export const POST = adminRoute(async (request) => {
  const options = query.safeParse(Object.fromEntries(new URL(request.url).searchParams));
  if (!options.success) return fail('invalid', 'invalid-request', z.prettifyError(options.error));
  const body = await readBytes(request, limits.importBytes);
  if (!body.ok) return body;

  const result = await importCatalog(body.bytes, options.data);
  if (!result.ok) return result;
  const { report } = result;
  if (report.applied && options.data.copy_pictures) {
    return json({ report, pictures: await copyAllPictures() });
  }
  // A preview that finds problems has done its job. An import that does has failed.
  return options.data.apply && !report.applied
    ? fail('invalid', 'invalid-rows', 'The file has problems. Nothing was imported.', { report })
    : json({ report });
});
