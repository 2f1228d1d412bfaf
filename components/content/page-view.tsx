import type { ReactNode } from 'react';
import type { pageVersions } from '@/db/content-types/page';
import type { Link } from '@/db/repositories/content/navigation';
import type { Content } from '@/db/repositories/content/read-content';
import { contentUrl } from '@/domain/content/paths';
import { Breadcrumbs } from '../layout/breadcrumbs';
import { ChipLink } from '../ui/chip-link';
import { PageHeading } from './page-heading';
import { Photo } from './photo';
import { RichText } from './rich-text';

type Page = Content<typeof pageVersions>;

export function PageView({
  page: { fields, own },
  ancestors,
  subpages,
}: {
  page: Page;
  ancestors: Link[];
  subpages: Page[];
}): ReactNode {
  return (
    <article className="page max-w-3xl">
      <Breadcrumbs ancestors={ancestors} current={fields.name} />
      <div className="mt-4 space-y-10">
        <PageHeading heading={fields.heading || fields.name} summary={fields.summary} />
        {own.image && <Photo image={own.image} eager className="aspect-4/3 rounded-2xl" />}
        <RichText html={fields.body} />
        {subpages.length > 0 && (
          <nav aria-label="In this section" className="border-t pt-6">
            <h2 className="eyebrow">In this section</h2>
            <div className="mt-3 flex flex-wrap gap-2">
              {subpages.map(({ path, fields }) => (
                <ChipLink key={path} href={contentUrl('page', path)}>
                  {fields.name}
                </ChipLink>
              ))}
            </div>
          </nav>
        )}
      </div>
    </article>
  );
}
