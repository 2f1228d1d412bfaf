import type { Card } from '@/domain/content/item';
import { db } from '../../client';
import { definitionOf } from '../../content-types/registry';
import { isAnyOf } from '../../rows';
import { content } from '../../schema/content';
import { getPublicShop } from '../settings/settings';
import { toItem } from './items';
import { readContent } from './read-content';

/**
 * Puts cards into a language. A card's detail line is made by its type from fields of its own, so this reads those, with
 * one statement for each type among the cards.
 */
export async function translateCards<T extends Card>(cards: T[], language?: string): Promise<T[]> {
  if (language === undefined) return cards;
  const shop = await getPublicShop();
  const isListed = isAnyOf(
    content.id,
    cards.map(({ id }) => id),
  );
  const types = [...new Set(cards.map(({ type }) => type))];
  const rows = await Promise.all(types.map((type) => readContent(db(), definitionOf(type), isListed)));
  const items = new Map(rows.flat().map((row) => [row.id, toItem(row, shop, {}, language)]));
  return cards.map((card) => {
    const item = items.get(card.id);
    if (!item) return card;
    const { url, values, facts } = item;
    const { detail = '', image = null } = facts;
    return { ...card, url, name: values.name, summary: values.summary, detail, image };
  });
}
