import type { ReactNode } from 'react';
import { queryOf, queryPage, queryValue, type QueryProps } from '@/app/page-props';
import { ContentTable } from '@/components/admin/translations/content-table';
import { LanguageChips } from '@/components/admin/translations/language-chips';
import { TextForm } from '@/components/admin/translations/text-form';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { Editable } from '@/components/admin/ui/editable';
import { FilterSelect } from '@/components/admin/ui/filter-select';
import { SearchForm } from '@/components/admin/ui/search-form';
import { Pagination } from '@/components/ui/pagination';
import { listThings } from '@/db/repositories/translations/list-things';
import { can, type PermissionHolder } from '@/domain/access/actor';
import { DEFAULT_LANGUAGE, englishName } from '@/domain/languages/language';
import { translationsUrl, type Section } from '@/domain/translations/sections';
import { ROWS } from '../paging';
import { saveTextsAction } from './actions';

interface Chosen {
  user: PermissionHolder;
  section: Section;
  languages: string[];
  language: string;
}

/** Lists a section: content with links to its editor, and anything else as a form. */
export async function renderSection(
  props: QueryProps,
  { user, section, languages, language }: Chosen,
): Promise<ReactNode> {
  const [search, show, page] = [
    await queryValue(props, 'q'),
    await queryValue(props, 'show'),
    await queryPage(props),
  ];
  const toDo = show === 'to-do';
  const { items, hasMore } = await listThings(section, language, { search, toDo, page, size: ROWS });
  const query = Object.fromEntries(await queryOf(props));
  return (
    <AdminPage
      heading={`${section.name} in ${englishName(language)}`}
      intro={section.intro}
      parent={{ name: 'Translations', url: translationsUrl(language) }}
    >
      <LanguageChips
        languages={languages}
        current={language}
        urlOf={(tag) => translationsUrl(tag, section.key)}
      />
      <SearchForm q={search} label="Name">
        <input type="hidden" name="language" value={language} />
        <input type="hidden" name="section" value={section.key} />
        <FilterSelect
          name="show"
          label="Show"
          value={show}
          choices={[
            ['', 'Everything'],
            ['to-do', 'Missing or older'],
          ]}
        />
      </SearchForm>
      {section.info || items.length === 0 ? (
        <ContentTable
          things={items}
          language={language}
          empty={toDo && !search ? 'Everything here is up to date.' : 'Nothing matches.'}
        />
      ) : (
        <Editable allowed={can(user, `${section.area}:write`)}>
          <TextForm
            key={String(new URLSearchParams(query))}
            things={items}
            languages={{ from: languages[0] ?? DEFAULT_LANGUAGE, into: language }}
            save={saveTextsAction}
          />
        </Editable>
      )}
      <Pagination
        page={page}
        pages={hasMore ? page + 1 : page}
        orMore={hasMore}
        urlOf={(number) => `?${new URLSearchParams({ ...query, page: String(number) })}`}
      />
    </AdminPage>
  );
}
