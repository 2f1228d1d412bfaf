import type { NextRequest } from 'next/server';
import { streamResponse } from '@/app/file-response';
import { requirePermission } from '@/app/viewer';
import { exportFile } from '@/services/imports/export-file';

export async function GET({ nextUrl }: NextRequest): Promise<Response> {
  await requirePermission('imports:read', '/admin/import');
  const format = nextUrl.searchParams.get('format') === 'json' ? 'json' : 'csv';
  return streamResponse(await exportFile(format), `catalogue.${format}`);
}
