import { personalDataResponse } from '@/app/file-response';
import { requireUser } from '@/app/viewer';
import { exportAccount } from '@/db/repositories/privacy/export-account';

export async function GET(): Promise<Response> {
  return personalDataResponse(await exportAccount(await requireUser('/account/settings')));
}
