import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Link } from '@/db/repositories/content/navigation';
import type { Tag } from '@/db/repositories/content/tags';
import { mapUrl, type Item } from '@/domain/content/item';
import { buttonClass } from '../ui/button';
import { ChipLink } from '../ui/chip-link';

export function ItemFooter({
  tags,
  categories,
  place,
}: {
  tags: Tag[];
  categories: Link[];
  place: Item['place'];
}): ReactNode {
  const t = useTranslator();
  if (tags.length + categories.length === 0 && !place) return null;
  return (
    <nav aria-label={t('content.related')} className="mt-10 flex flex-wrap items-center gap-2">
      {categories.map(({ url, name }) => (
        <ChipLink key={url} href={url}>
          {name}
        </ChipLink>
      ))}
      {tags.map(({ slug, name }) => (
        <ChipLink key={slug} href={`/tags/${encodeURI(slug)}`}>
          <span aria-hidden className="me-0.5 text-muted">
            #
          </span>
          {name}
        </ChipLink>
      ))}
      {place && (
        <a href={mapUrl(place)} className={buttonClass('quiet', 'mx-2')}>
          {t('content.seeOnMap')}
        </a>
      )}
    </nav>
  );
}
