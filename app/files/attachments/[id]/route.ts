import { attachment, fileResponse } from '@/app/file-response';
import type { ParamProps } from '@/app/page-props';
import { currentSession } from '@/app/viewer';
import { findAttachment } from '@/db/repositories/help-desk/attachments';
import { getFile } from '@/infrastructure/files/storage';
import { attachmentKey } from '@/services/help-desk/attachments';

export async function GET(_request: Request, { params }: ParamProps<'id'>): Promise<Response> {
  const session = await currentSession();
  const found = session && (await findAttachment((await params).id, session.user.id));
  return fileResponse(
    found && (await getFile(attachmentKey(found.id))),
    found?.redrawn
      ? { 'Content-Type': 'image/webp' }
      : { 'Content-Type': 'application/octet-stream', 'Content-Disposition': attachment(found?.name ?? '') },
  );
}
