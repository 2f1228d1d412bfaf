import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { getTranslator } from '@/app/translator';
import { PageHeading } from '@/components/content/page-heading';
import { RichText } from '@/components/content/rich-text';
import { Breadcrumbs } from '@/components/layout/breadcrumbs';
import { findTermsVersion } from '@/db/repositories/legal/legal';
import { orderUrl } from '@/domain/orders/order';
import { day, message } from '@/domain/shared/phrase';
import { privatePage } from '../../../metadata';
import { openOrder } from '../../open-order';

export const generateMetadata = privatePage(message('order.theTermsOfYourOrder'));

export default async function OrderTermsPage(props: ParamProps<'number'> & QueryProps): Promise<ReactNode> {
  const t = await getTranslator();
  const order = await openOrder((await props.params).number, await queryValue(props, 'token'));
  const terms = (await findTermsVersion(order.termsVersionId ?? 0, order.language)) ?? notFound();
  return (
    <div className="page max-w-3xl">
      <Breadcrumbs
        ancestors={[{ name: t('order.orderNumber', { number: order.number }), url: orderUrl(order) }]}
        current={t('order.terms')}
      />
      <PageHeading
        heading={terms.name}
        summary={t('order.asTheyStoodWhenYouOrdered', { date: day(order.placedOn) })}
      />
      <RichText html={terms.body} className="mt-8" />
    </div>
  );
}
