import type { ReactNode } from 'react';
import { contentTag, LISTS } from '@/db/cache-tags';
import { dependOn } from '@/db/cached';
import { CONTACT_PATH } from '@/domain/help-desk/ticket';
import { renderContact } from './render-contact';
import { renderItem } from './render-item';
import { renderTag, renderType } from './render-lists';
import { resolveVisit, type Visit } from './resolve';

export async function renderPage(visit: Visit): Promise<ReactNode> {
  const target = await resolveVisit(visit);
  // A product's page shows no other product. Any other page may.
  dependOn(
    target.kind === 'item' && target.item.info.type === 'product' ? contentTag(target.item.id) : LISTS,
  );
  if (target.kind === 'contact') return renderContact(visit);
  if (target.kind === 'item') {
    const page = await renderItem(visit, target.item);
    const { info, path } = target.item;
    return info.type === 'page' && path === CONTACT_PATH ? renderContact(visit, page) : page;
  }
  return target.kind === 'list' ? renderType(visit, target.info) : renderTag(visit, target.tag);
}
