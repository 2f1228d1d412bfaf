import { useSearchParams } from 'next/navigation';
import type { ReactNode, SyntheticEvent } from 'react';
import { pathIn, withoutPrefix } from '@/domain/languages/addresses';
import type { Language } from '@/domain/languages/language';
import { usePageLanguage, usePlainPath } from '../ui/language-prefix';
import { rememberChoice } from './remembered-choice';

interface LanguageLinkProps {
  to: Language;
  className: string;
  children: ReactNode;
}

/**
 * A link to this page in another language, with the same query. If the page has another path there, the shop redirects
 * to it. The browser loads the whole page, because its header and footer change too.
 */
export function LanguageLink({ to, className, children }: LanguageLinkProps): ReactNode {
  const current = usePageLanguage();
  const query = useSearchParams().toString();
  const address = usePlainPath() + (query && `?${query}`);

  // A product's page keeps its design in the address without telling Next's router.
  function catchUp({ currentTarget }: SyntheticEvent<HTMLAnchorElement>): void {
    currentTarget.href = pathIn(to, withoutPrefix(current, location.pathname + location.search));
  }

  return (
    <a
      href={pathIn(to, address)}
      hrefLang={to.tag}
      lang={to.tag}
      dir={to.direction}
      aria-current={to.tag === current.tag || undefined}
      onPointerDown={catchUp}
      onClick={(event) => {
        catchUp(event);
        rememberChoice();
      }}
      className={className}
    >
      {children}
    </a>
  );
}
