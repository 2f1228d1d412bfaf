import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryValue, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { LanguageChips } from '@/components/admin/translations/language-chips';
import { ProgressTable } from '@/components/admin/translations/progress-table';
import { SheetCard } from '@/components/admin/translations/sheet-card';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { listEnabledTypes } from '@/db/repositories/content/types';
import { listProgress } from '@/db/repositories/translations/list-things';
import { can, canAny } from '@/domain/access/actor';
import { englishName } from '@/domain/languages/language';
import { chooseLanguage } from '@/domain/translations/choose-language';
import {
  readableSections,
  translationReaders,
  translationsUrl,
  translationWriters,
} from '@/domain/translations/sections';
import { importSheetAction } from './actions';
import { renderSection } from './render-section';

export const metadata = { title: 'Translations' };

export default async function TranslationsPage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission(translationReaders, '/admin/translations');
  const { languages } = await currentShop();
  const language = chooseLanguage(languages, await queryValue(props, 'language'));
  if (!language) {
    const add = <ButtonLink href="/admin/settings/languages">Add a language</ButtonLink>;
    return (
      <EmptyState level="h1" heading="The shop has one language" action={can(user, 'settings:write') && add}>
        Once it has another, this page lists what there is to translate.
      </EmptyState>
    );
  }

  const sections = readableSections(user, await listEnabledTypes());
  const key = await queryValue(props, 'section');
  const section = sections.find((each) => each.key === key);
  if (section) return renderSection(props, { user, section, languages, language });
  return (
    <AdminPage
      heading={`Translations into ${englishName(language)}`}
      intro="Where a translation is missing, shoppers read your own words instead. One is older when its source has changed since it was made. Changes in a draft count once they are published."
    >
      <LanguageChips languages={languages} current={language} urlOf={(tag) => translationsUrl(tag)} />
      <div className="grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_24rem]">
        <ProgressTable language={language} rows={await listProgress(sections, language)} />
        <SheetCard
          language={language}
          importSheet={canAny(user, translationWriters) ? importSheetAction : undefined}
        />
      </div>
    </AdminPage>
  );
}
