import { attachment, fileResponse } from '@/app/file-response';
import type { ParamProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { findRun } from '@/db/repositories/imports/runs';
import { getFile } from '@/infrastructure/files/storage';
import { runKey } from '@/services/imports/run-files';

export async function GET(_request: Request, { params }: ParamProps<'id'>): Promise<Response> {
  await requirePermission('imports:read', '/admin/import');
  const run = await findRun((await params).id);
  return fileResponse(run && (await getFile(runKey(run.id, 'report'))), {
    'Content-Type': 'text/csv; charset=utf-8',
    'Content-Disposition': attachment('import-report.csv'),
  });
}
