import { streamResponse } from '@/app/file-response';
import { requirePermission } from '@/app/viewer';
import { ratesCsv } from '@/services/tax/rates-csv';

export async function GET(): Promise<Response> {
  await requirePermission('tax:read', '/admin/settings/tax');
  return streamResponse(ratesCsv(), 'tax-rates.csv');
}
