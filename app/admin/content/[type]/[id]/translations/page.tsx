import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { DocumentPage } from '@/components/admin/content/document-page';
import { ContentTranslator } from '@/components/admin/translations/content-translator';
import { LanguageChips } from '@/components/admin/translations/language-chips';
import { Editable } from '@/components/admin/ui/editable';
import { RowLink } from '@/components/admin/ui/table';
import { isHome } from '@/db/repositories/content/paths';
import { findPathIn } from '@/db/repositories/content/translated-paths';
import { can } from '@/domain/access/actor';
import { areaOfType } from '@/domain/access/permissions';
import { editUrl, translateUrl } from '@/domain/content/editing';
import { languageOf } from '@/domain/languages/language';
import { chooseLanguage } from '@/domain/translations/choose-language';
import { translationsUrl } from '@/domain/translations/sections';
import { toEditable } from '@/services/content/to-editable';
import { listPicturesAction } from '../../../../media/actions';
import { loadAction, saveAction } from '../../../actions';
import { openDocument } from '../../../open-document';

export const metadata = { title: 'Translations' };

export default async function TranslatePage(
  props: ParamProps<'type' | 'id'> & QueryProps,
): Promise<ReactNode> {
  const document = await openDocument(props);
  const { row, definition, user } = document;
  const shop = await currentShop();
  const { languages, currency, locale } = shop;
  const language = chooseLanguage(languages, await queryValue(props, 'language')) ?? redirect(editUrl(row));
  const parent = row.parentId ? await findPathIn(row.parentId, language) : undefined;
  const mayEdit = can(user, `${areaOfType(row.type)}:write`);
  const tools = {
    valueFormat: { currency, locale },
    categories: [],
    groups: [],
    readOnly: !mayEdit,
    listPictures: listPicturesAction,
  };
  return (
    <DocumentPage
      user={user}
      id={row.id}
      name={String(document.values.name || row.fields.name)}
      info={definition.info}
      languages={languages}
    >
      <LanguageChips languages={languages} current={language} urlOf={(tag) => translateUrl(row, tag)} />
      {row.type === 'product' && can(user, 'customisations:read') && (
        <p className="mb-4 text-muted">
          Its <RowLink href={translationsUrl(language, 'shop.options')}>options and values</RowLink>, and{' '}
          <RowLink href={translationsUrl(language, 'shop.wording')}>their help</RowLink>, are translated once
          for every product.
        </p>
      )}
      <Editable allowed={mayEdit}>
        <ContentTranslator
          key={`${row.id} ${row.type} ${language}`}
          initial={toEditable(document, shop)}
          languages={{ from: languageOf(shop).tag, into: language }}
          paths={isHome(row) ? undefined : { source: row.path, parent }}
          tools={tools}
          timeZone={shop.timeZone}
          store={{ load: loadAction, save: saveAction }}
        />
      </Editable>
    </DocumentPage>
  );
}
