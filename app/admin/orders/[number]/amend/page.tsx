import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { AmendFields } from '@/components/admin/orders/amend-fields';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { ActionForm } from '@/components/ui/action-form';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { Messages } from '@/components/words/messages';
import { OPTION_SECTIONS } from '@/components/words/sections';
import { loadForAmending } from '@/db/repositories/orders/amend-order';
import { productOf } from '@/domain/basket/basket';
import { whyUnamendable } from '@/domain/orders/amend';
import { adminOrderUrl } from '@/domain/orders/order';
import { inEnglish } from '@/domain/words/english';
import { amendAction } from '../actions';
import { openOrderAsStaff } from '../open-order';

export const metadata = { title: 'Correct a line' };

export default async function AmendPage(props: ParamProps<'number'> & QueryProps): Promise<ReactNode> {
  const { order, user } = await openOrderAsStaff(props, 'orders:write');
  const { number, revision, pricesIncludeTax, discountPercent, payment, currency } = order;
  const lineId = await queryValue(props, 'line');
  const parent = { name: `Order ${number}`, url: adminOrderUrl(order) };
  const loaded = await loadForAmending(order, user.id);
  if (!loaded.ok)
    return (
      <AdminPage heading="Correct a line" parent={parent}>
        <Notice tone="info">
          {inEnglish(loaded.problem.detail)}{' '}
          <Link href="/admin/settings/currency" className="font-semibold underline underline-offset-4">
            Give the rate
          </Link>
        </Notice>
      </AdminPage>
    );
  const basket = loaded.value;
  const [bought, line] = [
    basket.lines.find(({ id }) => id === lineId),
    order.lines.find(({ id }) => id === lineId),
  ];
  if (!bought || !line || whyUnamendable(order)) redirect(adminOrderUrl(order));
  return (
    <AdminPage
      heading={`Correct ${line.name}`}
      parent={parent}
      intro="The original stays on record, and the shopper is told by e-mail."
    >
      <ActionForm action={amendAction} values={{ number, revision, lineId }}>
        <Messages sections={OPTION_SECTIONS}>
          <AmendFields
            bought={bought}
            line={line}
            terms={{ pricesIncludeTax, discountPercent, payment, currency }}
            product={productOf(basket, bought)}
            context={basket.context}
          />
        </Messages>
      </ActionForm>
    </AdminPage>
  );
}
