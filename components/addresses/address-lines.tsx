import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { addressLines, type Address } from '@/domain/addresses/address';

export function AddressLines({ address }: { address: Address }): ReactNode {
  const { locale } = useTranslator();
  return <p className="whitespace-pre-line">{addressLines(address, locale).join('\n')}</p>;
}
