import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Footer } from '@/components/layout/footer';
import { Header } from '@/components/layout/header';
import { getMenu } from '@/db/repositories/content/navigation';
import { siteUrl } from '@/services/settings';
import { currentShop } from '../current-shop';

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
  const [{ name, tagline }, menu] = await Promise.all([currentShop(), getMenu()]);
  return (
    <>
      <Header name={name} menu={menu} />
      <main id="main" className="flex-1">
        {children}
      </main>
      <Footer name={name} tagline={tagline} menu={menu} />
    </>
  );
}
