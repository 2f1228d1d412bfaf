import type { ReactNode } from 'react';
import type { VersionEntry } from '@/db/repositories/content/history';
import type { Shop } from '@/db/schema/settings';
import type { FieldChange } from '@/domain/content/changes';
import { changesSinceVersion } from '@/domain/price-lists/currency-changes';
import { formatInstant } from '@/domain/shared/dates';
import { ActionForm, FormMessages, Submit } from '../../ui/action-form';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { Card } from '../../ui/card';
import { SelectField } from '../../ui/field';
import type { FormAction } from '../../ui/form-state';
import { Editable } from '../ui/editable';
import { RowLink, Table } from '../ui/table';
import { DiffView } from './diff-view';

interface HistoryViewProps {
  id: number;
  isLive?: boolean;
  hasPrices?: boolean;
  versions: VersionEntry[];
  compared: Record<'from' | 'to', number>;
  changes: FieldChange[];
  shop: Shop;
  restore: FormAction;
  mayRestore: boolean;
}

function FormerCurrency({ shop, versionId }: { shop: Shop; versionId: number }): ReactNode {
  const changes = changesSinceVersion(shop, versionId);
  if (!changes[0]) return null;
  const converts = changes.some(({ roundTo }) => roundTo !== null);
  return (
    <span className="block text-xs font-medium text-ink">
      Priced in {changes[0].from}. Restoring{' '}
      {converts ? `converts it to ${shop.currency}` : `keeps the figure, as ${shop.currency}`}.
    </span>
  );
}

export function HistoryView({
  id,
  isLive,
  hasPrices,
  versions,
  compared,
  changes,
  shop,
  restore,
  mayRestore,
}: HistoryViewProps): ReactNode {
  return (
    <div className="grid items-start gap-6 xl:grid-cols-2">
      <Editable allowed={mayRestore} quiet>
        <ActionForm action={restore} values={{ id }} className="space-y-3">
          <p className="text-muted">
            Restoring adds a copy as a new version
            {isLive && <strong className="font-semibold text-ink">, which shoppers see at once</strong>}.
            Stock, reviews and settings stay as they are.
          </p>
          <FormMessages />
          <Table label="Versions" headings={['Version', 'Saved', 'Action']} empty="">
            {versions.map(({ id: versionId, number, who, createdAt }, index) => (
              <tr key={versionId}>
                <td className="whitespace-nowrap">
                  <RowLink href={`?from=${Math.max(1, number - 1)}&to=${number}`}>Version {number}</RowLink>
                </td>
                <td className="text-muted">
                  {formatInstant(createdAt, shop)}{' '}
                  <span className="block text-xs wrap-anywhere">{who ?? 'The shop'}</span>
                  {hasPrices && index > 0 && <FormerCurrency shop={shop} versionId={versionId} />}
                </td>
                <td>
                  {index === 0 ? (
                    <Badge tone="good">Current</Badge>
                  ) : (
                    <Submit look="quiet" name="versionId" value={versionId}>
                      Restore <span className="sr-only">version {number}</span>
                    </Submit>
                  )}
                </td>
              </tr>
            ))}
          </Table>
        </ActionForm>
      </Editable>
      <Card heading="Compare">
        <form key={`${compared.from} ${compared.to}`} className="mb-3 flex flex-wrap items-end gap-3">
          {(['from', 'to'] as const).map((end) => (
            <SelectField
              key={end}
              label={end === 'from' ? 'From' : 'To'}
              name={end}
              defaultValue={compared[end]}
            >
              {versions.map(({ number }) => (
                <option key={number} value={number}>
                  Version {number}
                </option>
              ))}
            </SelectField>
          ))}
          <Button look="secondary">Compare</Button>
        </form>
        <DiffView changes={changes} />
      </Card>
    </div>
  );
}
