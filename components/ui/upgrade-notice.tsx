import { useEffect, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { Notice } from './notice';

/** Explains why the page has reloaded, until any button or link is used. */
export function UpgradeNotice({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslator();
  useEffect(() => {
    const closeOnUse = ({ target }: Event): void => {
      if (target instanceof Element && target.closest('a, button')) onClose();
    };
    document.addEventListener('click', closeOnUse);
    return () => document.removeEventListener('click', closeOnUse);
  }, [onClose]);
  return (
    <Notice tone="info" role="alert" className="fixed inset-x-4 top-4 z-50 mx-auto max-w-lg shadow-lg">
      {t('forms.updatedAndReloaded')}{' '}
      <button type="button" className="link">
        {t('ui.close')}
      </button>
    </Notice>
  );
}
