import Link from 'next/link';
import type { ReactNode } from 'react';
import type { categoryVersions } from '@/db/content-types/category';
import type { pageVersions } from '@/db/content-types/page';
import type { Content } from '@/db/repositories/content/read-content';
import type { Shop } from '@/db/schema/shop';
import type { ProductSummary } from '@/domain/catalogue/listing';
import { contentUrl } from '@/domain/content/paths';
import { ProductGrid } from '../catalogue/product-grid';
import { ButtonLink } from '../ui/button';
import { Photo } from './photo';
import { RichText } from './rich-text';

type Category = Content<typeof categoryVersions>;

interface HomeViewProps {
  page: Content<typeof pageVersions>;
  shop: Shop;
  products: ProductSummary[];
  categories: Category[];
}

function CategoryTiles({ categories }: { categories: Category[] }): ReactNode {
  if (categories.length === 0) return null;
  return (
    <section className="page">
      <h2 className="text-3xl">Browse the workshop</h2>
      <ul className="mt-8 grid gap-6 sm:grid-cols-3">
        {categories.map(({ path, fields, own }) => (
          <li key={path}>
            <Link
              href={contentUrl('category', path)}
              className="group grid items-center gap-4 max-sm:grid-cols-[7rem_1fr]"
            >
              <Photo
                image={own.image && { ...own.image, alt: '' }}
                className="aspect-square rounded-t-full rounded-b-2xl"
              />
              <div className="sm:text-center">
                <h3 className="text-xl group-hover:text-accent sm:text-2xl">{fields.name}</h3>
                <p className="mx-auto mt-1 max-w-xs text-sm text-muted max-sm:ml-0">{fields.summary}</p>
              </div>
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function HomeView({ page: { fields, own }, shop, products, categories }: HomeViewProps): ReactNode {
  return (
    <div className="space-y-16 sm:space-y-24">
      <section
        className={`page grid items-center gap-8 pt-6 lg:gap-14 lg:pt-14 ${own.image ? 'lg:grid-cols-[5fr_7fr]' : ''}`}
      >
        <div className="max-w-2xl">
          <p className="eyebrow text-accent">Made to order</p>
          <h1 className="mt-3 text-[2.5rem] leading-[1.05] sm:text-6xl">{fields.heading || shop.name}</h1>
          {fields.summary && <p className="mt-5 text-lg text-muted">{fields.summary}</p>}
          <ButtonLink href="/products" className="mt-7 min-h-12 px-8">
            Browse the shop
          </ButtonLink>
        </div>
        {own.image && <Photo image={own.image} eager className="aspect-4/3 rounded-2xl max-lg:order-first" />}
      </section>
      <section className="page">
        <div className="mb-8 flex items-center justify-between gap-4">
          <h2 className="text-3xl">Make it yours</h2>
          <ButtonLink look="quiet" href="/products">
            See everything
          </ButtonLink>
        </div>
        <ProductGrid products={products} format={shop} heading="h3" />
      </section>
      {fields.body && (
        <section className="bg-sand py-14 sm:py-20">
          <RichText html={fields.body} className="steps page" />
        </section>
      )}
      <CategoryTiles categories={categories.filter(({ own }) => own.image)} />
    </div>
  );
}
