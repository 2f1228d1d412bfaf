import { personalDataResponse } from '@/app/file-response';
import type { ParamProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { readId } from '@/domain/shared/ids';
import { exportPersonalData } from '@/services/privacy/personal-data';

export async function GET(_request: Request, { params }: ParamProps<'id'>): Promise<Response> {
  await requirePermission('privacy:read');
  return personalDataResponse(await exportPersonalData(readId((await params).id)));
}
