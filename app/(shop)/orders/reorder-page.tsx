import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { getTranslator } from '@/app/translator';
import { ReorderView } from '@/components/orders/reorder-view';
import { Messages } from '@/components/words/messages';
import { LINE_SECTIONS } from '@/components/words/sections';
import { findReorderable } from '@/db/repositories/orders/reorder';
import type { ReorderSource } from '@/domain/basket/reorder';
import { currentShopper } from '../../shopper';
import { reorderAction } from './actions';

/** The review screen, which past, saved and shared orders all use. */
export async function reorderPage(source: ReorderSource): Promise<ReactNode> {
  const t = await getTranslator();
  const { name, basket } = (await findReorderable(await currentShopper(), source)) ?? notFound();
  return (
    <Messages sections={[...LINE_SECTIONS, 'reorder', 'restated']}>
      <ReorderView name={t.say(name)} basket={basket} source={source} reorder={reorderAction} />
    </Messages>
  );
}
