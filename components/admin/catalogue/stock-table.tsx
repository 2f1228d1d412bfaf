import type { ReactNode } from 'react';
import type { StockCount } from '@/db/repositories/catalogue/stock-counts';
import { ActionForm, FormMessages, FormText, Submit } from '../../ui/action-form';
import type { FormAction } from '../../ui/form-state';
import { Table } from '../ui/table';

function CountForm({
  count: { variantId, name, variant, stock },
  save,
}: {
  count: StockCount;
  save: FormAction;
}): ReactNode {
  return (
    <ActionForm
      action={save}
      values={{ id: variantId }}
      className="flex w-40 flex-wrap items-start gap-x-3 gap-y-1"
    >
      <FormText
        key={stock}
        label={<span className="sr-only">Stock of {[name, variant].filter(Boolean).join(', ')}</span>}
        name="stock"
        inputMode="numeric"
        defaultValue={stock}
        className="w-24 *:first:mb-0"
      />
      <Submit look="quiet">Save</Submit>
      <FormMessages className="w-full" />
    </ActionForm>
  );
}

/** Without `save`, the counts can only be read. */
export function StockTable({ counts, save }: { counts: StockCount[]; save?: FormAction }): ReactNode {
  return (
    <Table
      label="Stock"
      headings={['Item', 'SKU', 'Left']}
      wideOnly={['SKU']}
      empty="Nothing here has its stock tracked."
    >
      {counts.map((count) => (
        <tr key={count.variantId}>
          <td>
            <span className="font-medium">{count.name}</span>{' '}
            <span className="block text-muted">{count.variant}</span>
          </td>
          <td className="text-muted">{count.sku}</td>
          <td className="w-0 tabular-nums">{save ? <CountForm count={count} save={save} /> : count.stock}</td>
        </tr>
      ))}
    </Table>
  );
}
