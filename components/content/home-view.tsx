import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Shop } from '@/db/schema/settings';
import type { ProductSummary } from '@/domain/catalogue/listing';
import type { TypeInfo } from '@/domain/content/fields';
import type { Card, Item } from '@/domain/content/item';
import { shownPlural } from '@/domain/content/type-words';
import { ProductGrid } from '../catalogue/product-grid';
import { ButtonLink } from '../ui/button';
import { Link } from '../ui/link';
import { rich } from '../words/rich';
import { hidden } from '../words/tags';
import { CardList } from './card-list';
import { Photo } from './photo';
import { RichText } from './rich-text';

interface HomeViewProps {
  item: Item;
  shop: Shop;
  /** What to show below the heading, in order. */
  sections: string[];
  products: ProductSummary[];
  categories: Card[];
  latest: { info: TypeInfo; cards: Card[] }[];
}

function Section({
  heading,
  url,
  children,
}: {
  heading: string;
  url?: string;
  children: ReactNode;
}): ReactNode {
  const t = useTranslator();
  return (
    <section className="page">
      <div className="mb-8 flex items-center justify-between gap-4">
        <h2 className="text-3xl">{heading}</h2>
        {url && (
          <ButtonLink look="quiet" href={url}>
            {rich(t, 'home.seeAll', { section: heading, hidden })}
          </ButtonLink>
        )}
      </div>
      {children}
    </section>
  );
}

function CategoryTiles({ categories }: { categories: Card[] }): ReactNode {
  const t = useTranslator();
  if (categories.length === 0) return null;
  return (
    <Section heading={t('home.categories')}>
      <ul className="grid gap-6 sm:grid-cols-3">
        {categories.map(({ url, name, summary, image }) => (
          <li key={url}>
            <Link href={url} className="group grid items-center gap-4 max-sm:grid-cols-[7rem_1fr]">
              <Photo
                image={image && { ...image, alt: '' }}
                sizes="33vw"
                className="aspect-square rounded-t-full rounded-b-2xl"
              />
              <div className="sm:text-center">
                <h3 className="text-xl group-hover:text-accent sm:text-2xl">{name}</h3>
                <p className="mx-auto mt-1 max-w-xs text-sm text-muted max-sm:ms-0">{summary}</p>
              </div>
            </Link>
          </li>
        ))}
      </ul>
    </Section>
  );
}

function HomeSection({
  name,
  item,
  shop,
  products,
  categories,
  latest,
}: HomeViewProps & { name: string }): ReactNode {
  const t = useTranslator();
  if (name === 'products')
    return (
      <Section heading={t('home.products')} url="/products">
        <ProductGrid products={products} format={shop} heading="h3" isBelowFold />
      </Section>
    );
  if (name === 'categories') return <CategoryTiles categories={categories.filter(({ image }) => image)} />;
  if (name === 'body')
    return (
      item.values.body && (
        <section className="bg-sand py-14 sm:py-20">
          <RichText html={item.values.body} className="steps page" />
        </section>
      )
    );
  const { info, cards = [] } = latest.find((list) => list.info.type === name) ?? {};
  return (
    info &&
    cards.length > 0 && (
      <Section heading={t.say(shownPlural(info))} url={info.prefix}>
        <CardList cards={cards} layout={info.layout} heading="h3" format={shop} />
      </Section>
    )
  );
}

export function HomeView(props: HomeViewProps): ReactNode {
  const t = useTranslator();
  const {
    item: { values, facts },
    shop,
    sections,
  } = props;
  return (
    <div className="space-y-16 sm:space-y-24">
      <section
        className={`page grid items-center gap-8 pt-6 lg:gap-14 lg:pt-14 ${facts.image ? 'lg:grid-cols-[5fr_7fr]' : ''}`}
      >
        <div className="max-w-2xl">
          <p className="eyebrow text-accent">{shop.tagline}</p>
          <h1 className="mt-3 text-[2.5rem] leading-[1.05] sm:text-6xl">{values.heading || shop.name}</h1>
          {values.summary && <p className="mt-5 text-lg text-muted">{values.summary}</p>}
          {sections.includes('products') && (
            <ButtonLink href="/products" className="mt-7 min-h-12 px-8">
              {t('home.browse')}
            </ButtonLink>
          )}
        </div>
        {facts.image && (
          <Photo
            image={facts.image}
            eager
            sizes="(min-width: 64rem) 58vw, 100vw"
            className="aspect-4/3 rounded-2xl max-lg:order-first"
          />
        )}
      </section>
      {sections.map((name) => (
        <HomeSection key={name} name={name} {...props} />
      ))}
    </div>
  );
}
