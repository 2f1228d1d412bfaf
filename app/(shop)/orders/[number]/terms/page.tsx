import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { PageHeading } from '@/components/content/page-heading';
import { RichText } from '@/components/content/rich-text';
import { Breadcrumbs } from '@/components/layout/breadcrumbs';
import { findTermsVersion } from '@/db/repositories/legal/legal';
import { orderUrl } from '@/domain/orders/order';
import { formatDate } from '@/domain/shared/dates';
import { privateMetadata } from '../../../metadata';
import { openOrder } from '../../open-order';

export const metadata = privateMetadata('The terms of your order');

export default async function OrderTermsPage(props: ParamProps<'number'> & QueryProps): Promise<ReactNode> {
  const order = await openOrder((await props.params).number, await queryValue(props, 'token'));
  const terms = (await findTermsVersion(order.termsVersionId ?? 0)) ?? notFound();
  return (
    <div className="page max-w-3xl">
      <Breadcrumbs ancestors={[{ name: `Order ${order.number}`, url: orderUrl(order) }]} current="Terms" />
      <PageHeading
        heading={terms.name}
        summary={`As they stood when you ordered, on ${formatDate(order.placedOn, order.locale)}.`}
      />
      <RichText html={terms.body} className="mt-8" />
    </div>
  );
}
