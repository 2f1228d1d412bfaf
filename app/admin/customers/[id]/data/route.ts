import { personalDataResponse } from '@/app/file-response';
import type { ParamProps } from '@/app/page-props';
import { requireRole } from '@/app/viewer';
import { readId } from '@/domain/shared/ids';
import { exportPersonalData } from '@/services/privacy/personal-data';

export async function GET(_request: Request, { params }: ParamProps<'id'>): Promise<Response> {
  await requireRole('administrator');
  return personalDataResponse(await exportPersonalData(readId((await params).id)));
}
