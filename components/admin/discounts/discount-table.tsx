import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Context } from '@/domain/customisations/kind';
import { describeDiscount, whyClosed, type Discount } from '@/domain/discounts/discounts';
import { formatDate } from '@/domain/shared/dates';
import { formatMoney } from '@/domain/shared/money';
import { Badge } from '../../ui/badge';
import { RowLink, Table } from '../ui/table';

function conditionsOf({ minimumSpend, startsOn, endsOn, maxUsesEach }: Discount, context: Context): string {
  const { locale } = context;
  return [
    minimumSpend && `Spend ${formatMoney(minimumSpend, context)}`,
    startsOn && `From ${formatDate(startsOn, locale)}`,
    endsOn && `Until ${formatDate(endsOn, locale)}`,
    maxUsesEach && `${maxUsesEach} for each shopper`,
  ]
    .filter(Boolean)
    .join(' · ');
}

export function DiscountTable({
  discounts,
  context,
}: {
  discounts: Discount[];
  context: Context;
}): ReactNode {
  const t = useTranslator();
  return (
    <Table
      label="Discounts"
      headings={['Code', 'Gives', 'Conditions', 'Used', 'State']}
      wideOnly={['Conditions', 'Used']}
      empty="No codes here."
    >
      {discounts.map((discount) => (
        <tr key={discount.id}>
          <td>
            <RowLink href={`/admin/discounts/${discount.id}`}>{discount.code}</RowLink>
          </td>
          <td className="sm:whitespace-nowrap">{describeDiscount(discount, context)}</td>
          <td className="min-w-40 text-muted">{conditionsOf(discount, context) || 'None'}</td>
          <td className="whitespace-nowrap">
            {discount.uses}
            {discount.maxUses !== null && ` of ${discount.maxUses}`}
          </td>
          <td>
            {whyClosed(discount, context) ? <Badge>Not running</Badge> : <Badge tone="good">Running</Badge>}
            <span className="block text-xs text-muted">{t.say(whyClosed(discount, context))}</span>
          </td>
        </tr>
      ))}
    </Table>
  );
}
