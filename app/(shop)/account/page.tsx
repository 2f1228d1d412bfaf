import type { ReactNode } from 'react';
import { getTranslator } from '@/app/translator';
import { CardList } from '@/components/content/card-list';
import { OrderHistory } from '@/components/orders/order-history';
import { Pagination } from '@/components/ui/pagination';
import { listRestricted } from '@/db/repositories/content/cards';
import { countOrders, listOrders } from '@/db/repositories/orders/find-order';
import { pageInPriceList } from '@/db/repositories/pricing/list-prices';
import { message } from '@/domain/shared/phrase';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { currentPricedShop, currentPriceList } from '../../current-shop';
import { queryPage, type QueryProps } from '../../page-props';
import { requireUser } from '../../viewer';
import { privatePage } from '../metadata';
import { AccountPage } from './account-page';

export const dynamic = 'force-dynamic';
export const generateMetadata = privatePage(message('account.yourOrders'));

const SIZE = 20;

export default async function OrdersPage(props: QueryProps): Promise<ReactNode> {
  const t = await getTranslator();
  const user = await requireUser('/account');
  const page = await queryPage(props);
  const [orders, total] = await Promise.all([
    listOrders(user.id, { page, size: SIZE }),
    countOrders(user.id),
  ]);
  const restricted = await pageInPriceList(
    await listRestricted(user.id, currentAudience().language),
    await currentPriceList(),
  );
  return (
    <AccountPage user={user} heading={t('account.yourOrders')}>
      <OrderHistory orders={orders} />
      <Pagination page={page} pages={Math.ceil(total / SIZE)} urlOf={(other) => `/account?page=${other}`} />
      {restricted.total > 0 && (
        <section className="mt-12">
          <h2 className="mb-4 text-3xl">{t('account.onlyForYou')}</h2>
          <CardList cards={restricted.items} heading="h3" format={await currentPricedShop()} showType />
        </section>
      )}
    </AccountPage>
  );
}
