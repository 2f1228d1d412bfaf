import type { ReactNode } from 'react';
import type { Locality } from '@/db/repositories/settings/settings';
import { can, type PermissionHolder } from '@/domain/access/actor';
import type { ImportRun } from '@/domain/imports/run';
import { formatInstant } from '@/domain/shared/dates';
import { plural } from '@/domain/shared/plural';
import { Badge } from '../../ui/badge';
import { buttonClass, ButtonLink } from '../../ui/button';
import { Card } from '../../ui/card';
import { RowLink, Table } from '../ui/table';
import { ImportUploader } from './import-uploader';

const stateBadges = {
  checking: <Badge>Being checked</Badge>,
  checked: <Badge tone="warn">Ready to import</Badge>,
  importing: <Badge>Being imported</Badge>,
  imported: <Badge tone="good">Imported</Badge>,
  refused: <Badge tone="bad">Refused</Badge>,
};

export function ImportHome({
  user,
  runs,
  questions,
  shop,
}: {
  user: PermissionHolder;
  runs: ImportRun[];
  questions: number;
  shop: Locality;
}): ReactNode {
  return (
    <div className="grid max-w-4xl items-start gap-6 md:grid-cols-2">
      {can(user, 'imports:write') && (
        <Card
          className="col-span-full"
          heading="Import"
          intro="Products from Shopify, WooCommerce, Magento or any sheet, or pages and posts from WordPress. You see what will happen before anything changes."
        >
          <ImportUploader />
        </Card>
      )}
      <Card
        heading="Export"
        intro="The whole catalogue, drafts included. Either file can be edited and imported again."
      >
        <div className="flex flex-wrap gap-3">
          <a download href="/admin/import/export?format=csv" className={buttonClass('secondary')}>
            For a spreadsheet
          </a>
          <a download href="/admin/import/export?format=json" className={buttonClass('secondary')}>
            As JSON
          </a>
        </div>
      </Card>
      {can(user, 'orders:read') && (
        <Card
          heading="Old orders"
          intro="The command bespoke migrate-carts brings them in. What it cannot match waits for you."
        >
          <ButtonLink look="secondary" href="/admin/review">
            {questions > 0 ? `Review ${plural(questions, 'text')}` : 'Nothing to review'}
          </ButtonLink>
        </Card>
      )}
      <div className="col-span-full">
        <Table
          label="Recent files"
          headings={['File', 'State', 'Uploaded']}
          empty="Files that you upload are listed here for a week."
        >
          {runs.map(({ id, name, state, createdAt }) => (
            <tr key={id}>
              <td>
                <RowLink href={`/admin/import/${id}`}>{name}</RowLink>
              </td>
              <td>{stateBadges[state]}</td>
              <td className="whitespace-nowrap text-muted">{formatInstant(createdAt, shop)}</td>
            </tr>
          ))}
        </Table>
      </div>
    </div>
  );
}
