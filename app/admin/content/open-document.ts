import { notFound, redirect } from 'next/navigation';
import type { ParamProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { findDocument, listTypesOf, type Document } from '@/db/repositories/content/documents';
import { canAll } from '@/domain/access/actor';
import { areaOfType } from '@/domain/access/permissions';
import type { SignedInUser } from '@/domain/accounts/user';
import { editUrl } from '@/domain/content/editing';
import { readId } from '@/domain/shared/ids';

/** Checks the permission for each of these pieces of content. It goes by their stored types, and not by what was sent. */
export async function requireDocuments(
  level: 'read' | 'write',
  ids: number[],
  returnTo?: string,
): Promise<SignedInUser> {
  const user = await requirePermission([`content:${level}`, `products:${level}`], returnTo);
  const needed = (await listTypesOf(ids)).map((type) => `${areaOfType(type)}:${level}` as const);
  return canAll(user, needed) ? user : notFound();
}

/** Loads the document in the URL for a user who may see it. If it has been converted, it redirects to the new type. */
export async function openDocument({
  params,
}: ParamProps<'type' | 'id'>): Promise<Document & { user: SignedInUser }> {
  const { type, id } = await params;
  const user = await requirePermission(`${areaOfType(type)}:read`, editUrl({ type, id: readId(id) }));
  const document = (await findDocument(readId(id))) ?? notFound();
  return document.row.type === type ? { ...document, user } : redirect(editUrl(document.row));
}
