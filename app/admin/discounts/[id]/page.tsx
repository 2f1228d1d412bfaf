import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import type { ParamProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { DiscountForm } from '@/components/admin/discounts/discount-form';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { Editable } from '@/components/admin/ui/editable';
import { findDiscount } from '@/db/repositories/discounts/discounts';
import { can } from '@/domain/access/actor';
import { readId } from '@/domain/shared/ids';
import { saveDiscountAction } from './actions';

export const metadata = { title: 'Discount' };

export default async function DiscountPage({ params }: ParamProps<'id'>): Promise<ReactNode> {
  const user = await requirePermission('discounts:read', '/admin/discounts');
  const { id } = await params;
  const discount = id === 'new' ? undefined : ((await findDiscount(readId(id))) ?? notFound());
  return (
    <AdminPage heading={discount?.code ?? 'New code'} parent={{ name: 'Discounts', url: '/admin/discounts' }}>
      <Editable allowed={can(user, 'discounts:write')}>
        <DiscountForm
          discount={discount}
          currency={(await currentShop()).currency}
          save={saveDiscountAction}
        />
      </Editable>
    </AdminPage>
  );
}
