import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryPage, queryValue, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { FilterSelect } from '@/components/admin/ui/filter-select';
import { SearchForm } from '@/components/admin/ui/search-form';
import { LanguageStatus } from '@/components/admin/words/language-status';
import { MessageList } from '@/components/admin/words/message-list';
import { WordsFile } from '@/components/admin/words/words-file';
import { ButtonLink } from '@/components/ui/button';
import { readWordings } from '@/db/repositories/words/wordings';
import { can } from '@/domain/access/actor';
import { englishName, languageOf } from '@/domain/languages/language';
import { findMessages, listMessages, messageFilters } from '@/domain/words/wordings';
import { Paging, ROWS } from '../paging';
import { importWordsAction, previewWordingAction, saveWordingAction } from './actions';

export const metadata = { title: 'Words' };

export default async function WordsPage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission('words:read', '/admin/words');
  const shop = await currentShop();
  const language = languageOf(shop, await queryValue(props, 'language'));
  const [q, show, page] = await Promise.all([
    queryValue(props, 'q'),
    queryValue(props, 'show'),
    queryPage(props),
  ]);
  const all = listMessages(language.tag, await readWordings(language.tag));
  const found = findMessages(all, q, show);
  const mayEdit = can(user, 'words:write');
  return (
    <AdminPage
      heading="Words"
      intro="Everything that the shop itself says on its pages, in mail and on invoices. Search for the words that you want to change."
      actions={
        can(user, 'settings:write') && (
          <ButtonLink look="secondary" href="/admin/settings/languages">
            Add a language
          </ButtonLink>
        )
      }
    >
      <div className="max-w-5xl">
        <SearchForm key={`${language.tag} ${show}`} q={q} label="Search the words">
          {shop.languages.length > 1 && (
            <FilterSelect
              name="language"
              label="Language"
              value={language.tag}
              choices={shop.languages.map((tag) => [tag, englishName(tag)])}
            />
          )}
          <FilterSelect name="show" label="Show" value={show} choices={Object.entries(messageFilters)} />
        </SearchForm>
        <LanguageStatus language={language.tag} rows={all} />
        <WordsFile language={language.tag} upload={mayEdit ? importWordsAction : undefined} />
        <MessageList
          rows={found.slice((page - 1) * ROWS, page * ROWS)}
          language={language}
          save={mayEdit ? saveWordingAction : undefined}
          preview={previewWordingAction}
        />
        <Paging {...props} total={found.length} />
      </div>
    </AdminPage>
  );
}
