import { notFound, redirect } from 'next/navigation';
import type { ParamProps } from '@/app/page-props';
import { requireRole } from '@/app/viewer';
import { findDocument, type Document } from '@/db/repositories/content/documents';
import { editUrl } from '@/domain/content/editing';
import { readId } from '@/domain/shared/ids';

/** Checks that the user is an editor, and loads the document in the URL. If it has been converted, it redirects to the new type. */
export async function openDocument({ params }: ParamProps<'type' | 'id'>): Promise<Document> {
  const { type, id } = await params;
  await requireRole('editor', editUrl({ type, id: readId(id) }));
  const document = (await findDocument(readId(id))) ?? notFound();
  return document.row.type === type ? document : redirect(editUrl(document.row));
}
