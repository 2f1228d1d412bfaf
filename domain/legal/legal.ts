import { urlOf } from '../shared/paths';

/** The kinds of legal page that a shop shows its buyers, each with its label in the admin. */
export const legalKinds = {
  terms: 'Terms of sale',
  privacy: 'Privacy',
  returns: 'Returns and cancellation',
  imprint: 'Imprint',
} as const;

export type LegalKind = keyof typeof legalKinds;

export interface LegalPage {
  kind: LegalKind;
  name: string;
  path: string;
  versionId: number;
}

export interface Legal {
  /** Only the pages that the owner has picked and that a visitor can read. */
  pages: LegalPage[];
  termsTickBox: boolean;
  /** Null until the owner has chosen. */
  withdrawalForm: boolean | null;
  /** The country that the shop is in. */
  country: string;
}

/** The United Kingdom and the European Economic Area, where a buyer at a distance has 14 days to withdraw. */
const COUNTRIES_WITH_WITHDRAWAL =
  'GB AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK'.split(' ');

export function offersWithdrawal({
  withdrawalForm,
  country,
}: Pick<Legal, 'withdrawalForm' | 'country'>): boolean {
  return withdrawalForm ?? COUNTRIES_WITH_WITHDRAWAL.includes(country);
}

export function termsPageOf({ pages }: Legal): LegalPage | undefined {
  return pages.find(({ kind }) => kind === 'terms');
}

/** The picked pages as links. One page that serves two purposes is linked once. */
export function legalLinks({ pages }: Legal): { name: string; url: string }[] {
  return [...new Map(pages.map(({ name, path }) => [path, { name, url: urlOf('', path) }])).values()];
}
