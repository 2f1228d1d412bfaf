import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { DocumentPage } from '@/components/admin/content/document-page';
import { HistoryView } from '@/components/admin/content/history-view';
import { compareVersions, listVersions } from '@/db/repositories/content/history';
import { can } from '@/domain/access/actor';
import { areaOfType } from '@/domain/access/permissions';
import { moneyFieldNames } from '@/domain/content/fields';
import { readId } from '@/domain/shared/ids';
import { restoreAction } from '../../../actions';
import { openDocument } from '../../../open-document';

export const metadata = { title: 'History' };

export default async function HistoryPage(props: ParamProps<'type' | 'id'> & QueryProps): Promise<ReactNode> {
  const { row, definition, user } = await openDocument(props);
  const [versions, shop] = await Promise.all([listVersions(row.id), currentShop()]);
  const from = readId(await queryValue(props, 'from')) || Math.max(1, versions.length - 1);
  const to = readId(await queryValue(props, 'to')) || versions.length;
  const idOf = (wanted: number): number => versions.find(({ number }) => number === wanted)?.id ?? 0;
  return (
    <DocumentPage
      user={user}
      id={row.id}
      name={row.fields.name}
      info={definition.info}
      languages={shop.languages}
    >
      <HistoryView
        id={row.id}
        isLive={row.active && !row.deletedAt}
        hasPrices={moneyFieldNames(definition.info).length > 0}
        versions={versions}
        compared={{ from, to }}
        changes={await compareVersions(row.id, idOf(from), idOf(to), shop)}
        shop={shop}
        restore={restoreAction}
        mayRestore={can(user, `${areaOfType(row.type)}:write`)}
      />
    </DocumentPage>
  );
}
