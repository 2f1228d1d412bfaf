import { useState, type MouseEvent, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { buttonClass } from '../ui/button';
import { PlainLink } from '../ui/link';

/** A plain link to this configuration, which copies itself where the browser allows. */
export function ShareLink({ url }: { url: string }): ReactNode {
  const t = useTranslator();
  const [copied, setCopied] = useState<string>();

  function copy(event: MouseEvent<HTMLAnchorElement>): void {
    if (!navigator.clipboard) return;
    event.preventDefault();
    const { href } = event.currentTarget;
    navigator.clipboard.writeText(href).then(
      () => setCopied(url),
      () => location.assign(href),
    );
  }

  return (
    <PlainLink href={url} rel="nofollow" onClick={copy} className={buttonClass('quiet')}>
      <span aria-live="polite">{t(copied === url ? 'product.linkCopied' : 'product.shareDesign')}</span>
    </PlainLink>
  );
}
