import type { ComponentType, ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Crumb, Link } from '@/db/repositories/content/navigation';
import { Breadcrumbs } from '../layout/breadcrumbs';
import { ChipLink } from '../ui/chip-link';
import { PageHeading } from './page-heading';
import { Photo } from './photo';
import { RichText } from './rich-text';
import { ArticleView } from './views/article';
import { DownloadView } from './views/download';
import { EventView } from './views/event';
import { FactList } from './views/fact-list';
import { GalleryImageView } from './views/gallery-image';
import type { ViewProps } from './views/view-props';

/** The views that show a type's own fields. A type that is not here gets `FactList`. */
const views: Record<string, ComponentType<ViewProps<never>>> = {
  post: ArticleView,
  news: ArticleView,
  event: EventView,
  download: DownloadView,
  'gallery-image': GalleryImageView,
};

export function ItemView({
  ancestors,
  subpages,
  ...props
}: ViewProps & { ancestors: Crumb[]; subpages: Link[] }): ReactNode {
  const t = useTranslator();
  const { info, values, facts } = props.item;
  // The cast is safe, because each view is only given items of its own type.
  const View = (views[info.type] ?? FactList) as ComponentType<ViewProps>;
  return (
    <article className="page max-w-3xl">
      <Breadcrumbs ancestors={ancestors} current={values.name} />
      <div className="mt-4 space-y-8">
        <PageHeading heading={values.heading || values.name} summary={values.summary} />
        {facts.image && (
          <Photo
            image={facts.image}
            eager
            sizes="(min-width: 48rem) 44rem, 100vw"
            className={`rounded-2xl ${info.layout === 'gallery' ? '' : 'aspect-4/3'}`}
          />
        )}
        <View {...props} />
        <RichText html={values.body} />
        {subpages.length > 0 && (
          <nav aria-label={t('content.inThisSection')} className="border-t pt-6">
            <h2 className="eyebrow">{t('content.inThisSection')}</h2>
            <div className="mt-3 flex flex-wrap gap-2">
              {subpages.map(({ url, name }) => (
                <ChipLink key={url} href={url}>
                  {name}
                </ChipLink>
              ))}
            </div>
          </nav>
        )}
      </div>
    </article>
  );
}
