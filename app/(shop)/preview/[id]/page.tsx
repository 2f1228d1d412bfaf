import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { requireDocuments } from '@/app/admin/content/open-document';
import { currentShop } from '@/app/current-shop';
import type { ParamProps } from '@/app/page-props';
import { findDocument } from '@/db/repositories/content/documents';
import { toItem } from '@/db/repositories/content/items';
import { readId } from '@/domain/shared/ids';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { renderItem } from '../../content/render-item';
import { privateMetadata } from '../../metadata';

export const metadata = privateMetadata('Preview');

export default async function PreviewPage({ params }: ParamProps<'id'>): Promise<ReactNode> {
  const id = readId((await params).id);
  const user = await requireDocuments('read', [id], `/preview/${id}`);
  const { row, values } = (await findDocument(id)) ?? notFound();
  return (
    <>
      <p role="status" className="bg-warn-wash p-3 text-center text-sm font-medium text-warn">
        A preview of the draft’s words and pictures. Only staff can see it.
      </p>
      {await renderItem(
        { segments: [], query: new URLSearchParams(), user },
        toItem(row, await currentShop(), values, currentAudience().language),
      )}
    </>
  );
}
