import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { LanguageBar } from '@/components/languages/language-bar';
import { Footer } from '@/components/layout/footer';
import { footerLinks } from '@/components/layout/footer-links';
import { Header } from '@/components/layout/header';
import { mainMenu } from '@/components/layout/main-menu';
import { Theme } from '@/components/layout/theme';
import { TopBar } from '@/components/layout/top-bar';
import { CurrencyLink } from '@/components/price-lists/currency-link';
import { LanguagePrefix } from '@/components/ui/language-prefix';
import { Messages } from '@/components/words/messages';
import { getMenu } from '@/db/repositories/content/navigation';
import { getPublicLegal } from '@/db/repositories/legal/legal';
import { getPriceLists } from '@/db/repositories/price-lists/load-price-lists';
import { appearanceOf } from '@/db/repositories/settings/settings';
import { dependsOnCountry } from '@/domain/price-lists/price-list';
import { isOn } from '@/domain/settings/appearance';
import { siteUrl } from '@/infrastructure/environment';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { listLanguageChoices } from '@/services/languages/list-language-choices';
import { currentLanguage, currentPricedShop, currentShop } from '../current-shop';
import { getTranslator } from '../translator';

export async function generateMetadata(): Promise<Metadata> {
  const { name, tagline } = await currentShop();
  return {
    metadataBase: siteUrl(),
    title: { default: name, template: `%s · ${name}` },
    description: tagline,
  };
}

/** Part of every cached page, so nothing personal belongs here. */
export default async function ShopLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { language } = currentAudience();
  // Cached reads that start together share one check for changes.
  const [t, shop, menu, legal, priceLists] = await Promise.all([
    getTranslator(),
    currentShop(),
    getMenu(language),
    getPublicLegal(language),
    getPriceLists(),
  ]);
  const languages = await listLanguageChoices(shop);
  const hasCountries = dependsOnCountry(priceLists);
  const { currency } = await currentPricedShop();
  const appearance = appearanceOf(shop);
  return (
    <LanguagePrefix language={await currentLanguage()} tags={shop.languages}>
      <Messages sections={['layout', 'searchBox']}>
        <Theme {...appearance} />
        <Header
          name={shop.name}
          logo={appearance.logo}
          items={mainMenu(t, menu, appearance)}
          topBar={
            (languages.length > 0 || hasCountries) && (
              <TopBar>
                {languages.length > 0 && <LanguageBar label={t('languages.switcher')} choices={languages} />}
                {hasCountries && (
                  <CurrencyLink currency={currency} label={t('country.pricesIn', { currency })} />
                )}
              </TopBar>
            )
          }
          searchable={isOn(shop, 'search')}
        />
        <main id="main" className="flex-1">
          {children}
        </main>
        <Footer name={shop.name} tagline={shop.tagline} links={footerLinks(t, menu, appearance, legal)} />
      </Messages>
    </LanguagePrefix>
  );
}
