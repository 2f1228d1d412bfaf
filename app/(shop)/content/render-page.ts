import type { ReactNode } from 'react';
import { renderItem } from './render-item';
import { renderTag, renderType } from './render-lists';
import { resolve, type Visit } from './resolve';

export async function renderPage(visit: Visit): Promise<ReactNode> {
  const target = await resolve(visit);
  if (target.kind === 'item') return renderItem(visit, target.item);
  return target.kind === 'list' ? renderType(visit, target.info) : renderTag(visit, target.tag);
}
