import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { requireDocuments } from '@/app/admin/content/open-document';
import { currentShop } from '@/app/current-shop';
import type { ParamProps } from '@/app/page-props';
import { getTranslator } from '@/app/translator';
import { findDocument } from '@/db/repositories/content/documents';
import { toItem } from '@/db/repositories/content/items';
import { readId } from '@/domain/shared/ids';
import { message } from '@/domain/shared/phrase';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { renderItem } from '../../content/render-item';
import { privatePage } from '../../metadata';

export const generateMetadata = privatePage(message('content.previewTitle'));

export default async function PreviewPage({ params }: ParamProps<'id'>): Promise<ReactNode> {
  const t = await getTranslator();
  const id = readId((await params).id);
  const user = await requireDocuments('read', [id], `/preview/${id}`);
  const { row, values } = (await findDocument(id)) ?? notFound();
  return (
    <>
      <p role="status" className="bg-warn-wash p-3 text-center text-sm font-medium text-warn">
        {t('content.previewNotice')}
      </p>
      {await renderItem(
        { segments: [], query: new URLSearchParams(), user },
        toItem(row, await currentShop(), values, currentAudience().language),
      )}
    </>
  );
}
