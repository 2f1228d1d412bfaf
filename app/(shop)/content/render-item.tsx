import type { ReactNode } from 'react';
import { DiscussionView } from '@/components/comments/discussion-view';
import { HomeView } from '@/components/content/home-view';
import { ItemFooter } from '@/components/content/item-footer';
import { ItemView } from '@/components/content/item-view';
import { ProductView } from '@/components/products/product-view';
import { discussionTag } from '@/db/cache-tags';
import { dependOn } from '@/db/cached';
import { getBasket } from '@/db/repositories/basket/load-basket';
import { findForSale } from '@/db/repositories/catalogue/find-product';
import { listProducts } from '@/db/repositories/catalogue/list-products';
import { getDiscussion } from '@/db/repositories/comments/discussion';
import {
  listCategoriesOf,
  listChildren,
  listOfType,
  listShopCategories,
} from '@/db/repositories/content/cards';
import { getAncestors } from '@/db/repositories/content/navigation';
import { listTagsOf } from '@/db/repositories/content/tags';
import { listEnabledTypes } from '@/db/repositories/content/types';
import { cardsInPriceList } from '@/db/repositories/pricing/list-prices';
import { appearanceOf, contextOf } from '@/db/repositories/settings/settings';
import { contextInPriceList } from '@/domain/basket/basket-in-price-list';
import { isRateable, type Item } from '@/domain/content/item';
import { readOptionFields, type OptionFields } from '@/domain/customisations/option-fields';
import { inPriceList } from '@/domain/pricing/in-price-list';
import type { Product } from '@/domain/products/product';
import { isOn } from '@/domain/settings/appearance';
import { describeSharedPage } from '@/infrastructure/cache/shared-render';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { structuredData } from '@/services/content/structured-data';
import { currentPricedShop, currentPriceList, currentShop } from '../../current-shop';
import { currentShopper } from '../../shopper';
import { getTranslator } from '../../translator';
import { addToBasketAction, commentAction, rateAction } from './actions';
import { renderProducts } from './render-lists';
import type { Visit } from './resolve';

async function renderHome({ user }: Visit, item: Item): Promise<ReactNode> {
  const shop = await currentPricedShop();
  const viewer = user?.id;
  const { language, priceList } = currentAudience();
  const { home } = appearanceOf(shop);
  const enabled = await listEnabledTypes();
  const types = enabled.filter(({ type }) => home.includes(type));
  const sections = home.filter(
    (name) => name !== 'products' || enabled.some(({ type }) => type === 'product'),
  );
  const [{ items: products }, categories, latest] = await Promise.all([
    listProducts({ viewer, language, priceList, size: 8 }),
    listShopCategories(viewer, language),
    Promise.all(
      types.map(async (info) => {
        const { items } = await listOfType(info.type, { viewer, language, size: 3 });
        const open = items.filter(({ closed }) => !closed);
        return { info, cards: await cardsInPriceList(open, await currentPriceList()) };
      }),
    ),
  ]);
  return (
    <HomeView
      item={item}
      shop={shop}
      products={products}
      categories={categories}
      latest={latest}
      sections={sections}
    />
  );
}

/** Reads the options from a product's URL, if it has any. */
function sharedOptions({ query }: Visit): OptionFields | undefined {
  return query.has('custom') ? readOptionFields(query) : undefined;
}

async function renderMain(
  visit: Visit,
  item: Item,
  product?: Product,
  rating?: { average: number; count: number },
): Promise<ReactNode> {
  const t = await getTranslator();
  const { id, info, url } = item;
  if (url === '/') return renderHome(visit, item);
  if (info.type === 'category') return renderProducts(visit, item);

  const shop = await currentShop();
  const { language } = currentAudience();
  const ancestors = await getAncestors({ id, type: info.type }, visit.user?.id, language);
  if (info.type === 'product' && product) {
    // Only a URL with options in it can name an upload, and such a URL is never cached.
    const shared = sharedOptions(visit);
    const uploads = shared && (await getBasket(await currentShopper())).context.uploads;
    return (
      <ProductView
        taxNote={shop.pricesIncludeTax ? undefined : t('pricing.plusTax', { tax: shop.taxName })}
        item={item}
        product={product}
        ancestors={ancestors}
        shared={shared}
        rating={rating}
        context={contextInPriceList(contextOf(shop, uploads), product.priceList)}
        addToBasket={addToBasketAction}
      />
    );
  }
  const subpages = info.hierarchical ? await listChildren(info.type, id, visit.user?.id, language) : [];
  return (
    <ItemView
      item={item}
      product={product}
      ancestors={ancestors}
      subpages={subpages}
      shop={shop}
      addToBasket={addToBasketAction}
    />
  );
}

/** Renders a piece of content, followed by what every type can have: categories, tags, a map link, comments and ratings. */
export async function renderItem(visit: Visit, item: Item): Promise<ReactNode> {
  const { user, isForAnyShopper } = visit;
  const shop = await currentShop();
  const { language } = currentAudience();
  const open = {
    comments: item.commentable && isOn(shop, 'comments'),
    ratings: isRateable(item) && isOn(shop, 'ratings'),
  };
  dependOn(discussionTag(item.id));
  if (open.ratings) describeSharedPage({ rateableId: item.id });
  // The comment form starts with the user's name.
  if (open.comments && isForAnyShopper) describeSharedPage({ needsUser: true });
  const [forSale, discussion, tags, categories] = await Promise.all([
    item.info.purchasable ? findForSale(item.id, user?.id, language) : undefined,
    open.comments || open.ratings ? getDiscussion(item.id, user?.id) : undefined,
    isOn(shop, 'tags') ? listTagsOf(item.id, undefined, language) : [],
    listCategoriesOf(item.id, user?.id, language),
  ]);
  const product = forSale && inPriceList(forSale, await currentPriceList());
  const rating = open.ratings ? discussion?.rating : undefined;
  const jsonLd = structuredData(item, shop, product, rating, sharedOptions(visit));
  const wide = item.url === '/' || item.info.fixedType;

  return (
    <>
      {await renderMain(visit, item, product, rating)}
      <div className={`page ${wide ? '' : 'max-w-3xl'}`}>
        <ItemFooter tags={tags} categories={categories} place={isOn(shop, 'maps') ? item.place : undefined} />
        {discussion && (
          <DiscussionView
            item={item}
            discussion={discussion}
            open={open}
            user={user}
            mayRate={Boolean(user ?? isForAnyShopper)}
            actions={{ comment: commentAction, rate: rateAction }}
          />
        )}
      </div>
      {jsonLd && <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: jsonLd }} />}
    </>
  );
}
