import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryPage, queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { DocumentTable } from '@/components/admin/content/document-table';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { Editable } from '@/components/admin/ui/editable';
import { FilterSelect } from '@/components/admin/ui/filter-select';
import { SearchForm } from '@/components/admin/ui/search-form';
import { ActionForm, FormText, Submit } from '@/components/ui/action-form';
import { ButtonLink } from '@/components/ui/button';
import { choicesOf } from '@/components/ui/choices';
import { listDocuments, listStates } from '@/db/repositories/catalogue/list-documents';
import { listTree } from '@/db/repositories/content/tree';
import { listEnabledTypes } from '@/db/repositories/content/types';
import { can } from '@/domain/access/actor';
import { areaOfType } from '@/domain/access/permissions';
import { flatten } from '@/domain/content/tree';
import { readId } from '@/domain/shared/ids';
import { describeTotal, Paging, ROWS } from '../../paging';
import { bulkAction, createAction } from '../actions';

export const metadata = { title: 'Content' };

export default async function ContentListPage(props: ParamProps<'type'> & QueryProps): Promise<ReactNode> {
  const { type } = await props.params;
  const user = await requirePermission(`${areaOfType(type)}:read`, `/admin/content/${type}`);
  const mayEdit = can(user, `${areaOfType(type)}:write`);
  const info = (await listEnabledTypes()).find((each) => each.type === type) ?? notFound();
  const [q, requestedState, category, page, categories] = await Promise.all([
    queryValue(props, 'q'),
    queryValue(props, 'state'),
    queryValue(props, 'category'),
    queryPage(props),
    listTree('category'),
  ]);
  const state = listStates.find((each) => each === requestedState) ?? 'all';
  const { total, items } = await listDocuments({
    type,
    state,
    search: q,
    categoryId: readId(category),
    page,
    size: ROWS,
  });

  const indented = flatten(categories).map(({ id, name, depth }) => ({
    id,
    name: '– '.repeat(depth) + name,
  }));
  const createForm = (
    <ActionForm
      action={createAction}
      values={{ type }}
      className="flex items-start gap-2 max-sm:w-full [&>:is(a,button)]:mt-6.5"
    >
      <FormText
        label={`New ${info.name.toLowerCase()}`}
        name="name"
        placeholder="Its name"
        autoComplete="off"
        className="min-w-0 flex-1"
      />
      <Submit>Add</Submit>
      {info.hierarchical && (
        <ButtonLink look="secondary" href={`/admin/content/${type}/tree`}>
          Arrange
        </ButtonLink>
      )}
    </ActionForm>
  );
  return (
    <AdminPage
      heading={info.plural}
      intro={`Showing ${await describeTotal(props, total, 'item')}`}
      actions={mayEdit && createForm}
    >
      <SearchForm q={q} label="Words or SKU">
        <FilterSelect
          name="state"
          label="State"
          value={state}
          choices={listStates.map((each) => [each, each.charAt(0).toUpperCase() + each.slice(1)])}
        />
        <FilterSelect
          name="category"
          label="Category"
          value={category}
          choices={choicesOf(indented, 'Any category')}
        />
      </SearchForm>
      <Editable allowed={mayEdit} quiet>
        <DocumentTable
          info={info}
          rows={items}
          inBin={state === 'bin'}
          shop={await currentShop()}
          bulk={bulkAction}
        />
      </Editable>
      <Paging {...props} total={total} />
    </AdminPage>
  );
}
