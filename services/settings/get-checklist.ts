import { loadTerms } from '@/db/repositories/basket/terms';
import { getReadiness } from '@/db/repositories/reports/readiness';
import { getPublicShop } from '@/db/repositories/settings/settings';
import { countRates } from '@/db/repositories/tax/browse-rates';
import { listTaxClasses } from '@/db/repositories/tax/tax';
import { closestRule, countriesSplitByRegion } from '@/domain/addresses/places';
import { isFreeWorldwide } from '@/domain/delivery/free-worldwide';
import { offersWithdrawal, termsPageOf, type LegalKind } from '@/domain/legal/legal';
import type { ChecklistStep } from '@/domain/settings/checklist';
import { plural } from '@/domain/shared/plural';
import { siteUrl } from '@/infrastructure/environment';
import { canSendMail } from '../mail/find-sender';
import { listPluginMethods } from '../payments/methods';
import { findStripeKeys, isLive } from '../payments/stripe/account';
import { listStripeProblems } from '../payments/stripe/problems';
import { findPluginProblems } from '../plugins/view-settings';

/** Each need is a condition and a message. The step shows the message of the first condition that is true. */
function step(
  name: string,
  url: string | undefined,
  ...needs: [unmet: unknown, needed: string][]
): ChecklistStep {
  return { name, url: url && `/admin${url}`, needed: needs.find(([unmet]) => unmet)?.[1] };
}

/** Lists the steps to take before going live. Whether each is done is worked out from the shop's current state. */
export async function getChecklist(): Promise<ChecklistStep[]> {
  const [shop, terms, classes, keys, readiness, sendsMail, [stripeProblem = ''], pluginMethods] =
    await Promise.all([
      getPublicShop(),
      loadTerms(),
      listTaxClasses(),
      findStripeKeys(),
      getReadiness(),
      canSendMail(),
      listStripeProblems(),
      listPluginMethods(),
    ]);
  const pluginProblems = await findPluginProblems(terms);
  const hasWayToPay = shop.bankTransfer || keys || pluginMethods.some(({ stored }) => stored.enabled);
  const rateCounts = await countRates();
  const classWithoutRate = classes.find(({ key }) => !terms.taxCalculator && !rateCounts.has(key));
  const chargesByWeight = terms.zones.some(({ methods }) => methods.some(({ kind }) => kind === 'weight'));
  const hasPage = (kind: LegalKind): boolean => terms.legal.pages.some((page) => page.kind === kind);
  const firstRun = step('Country and currency', '/settings/welcome', [
    true,
    'Say where the shop is, before you enter any prices.',
  ]);
  return [
    ...(shop.awaitsFirstRun ? [firstRun] : []),
    step(
      'Business details',
      '/settings/business',
      [
        !shop.address || shop.address.includes('sample business'),
        'Give the name and address for your invoices.',
      ],
      [
        !shop.region && countriesSplitByRegion(terms.rates).includes(shop.country),
        'Give your state or region, which decides the tax on collected orders.',
      ],
      [
        !shop.email || shop.email.endsWith('@example.com'),
        'Give an e-mail address of your own, not an example, for new orders and shoppers’ replies.',
      ],
    ),
    step(
      'Something to sell',
      '/content/product',
      [readiness.products === 0, 'Publish a product.'],
      [
        readiness.demoProducts > 0,
        `Move the demo’s ${plural(readiness.demoProducts, 'product')} to the bin.`,
      ],
    ),
    step(
      'Delivery',
      '/settings/delivery',
      [pluginProblems.delivery, pluginProblems.delivery],
      [!closestRule(terms.zones, terms.home)?.methods.length, 'Add a way to deliver in your own country.'],
      [
        isFreeWorldwide(terms.zones),
        'Delivery is free to anywhere in the world. Give it a price, or name the places that it serves.',
      ],
      [
        chargesByWeight && readiness.weightless > 0,
        `You charge by weight, and there is none for ${plural(readiness.weightless, 'product')}.`,
      ],
    ),
    step(
      'Payment',
      '/settings/payments',
      [stripeProblem, stripeProblem],
      [pluginProblems.payment, pluginProblems.payment],
      [shop.testCard, 'Turn off the demo’s test card.'],
      [
        shop.bankTransfer && (!shop.bankDetails || /^sample/i.test(shop.bankDetails)),
        'Give your bank details, or turn bank transfer off.',
      ],
      [!hasWayToPay, 'Shoppers have no way to pay.'],
      [keys && !isLive(keys), 'Stripe has a test key, so cards pay nothing.'],
    ),
    step(
      'Mail',
      '/settings/mail',
      [!sendsMail, 'Connect a mail server. Until then, mail waits in the outbox.'],
      [
        readiness.failedMail > 0,
        `${plural(readiness.failedMail, 'message')} in the outbox could not be sent.`,
      ],
    ),
    step('Public address', undefined, [
      siteUrl().protocol !== 'https:',
      'Set SITE_URL on the server to the shop’s https address.',
    ]),
    step('Your own sign-in', '/users/invitations', [
      !readiness.hasOwnAdministrator,
      'Invite your own e-mail address as an administrator, and accept the invitation.',
    ]),
    step(
      'Terms of sale',
      '/settings/legal',
      [!termsPageOf(terms.legal), 'Publish your terms as a page, and pick it here.'],
      [readiness.hasSampleTerms, 'Replace the demo’s sample terms with your own.'],
    ),
    {
      ...step(
        'Tax',
        '/settings/tax',
        [pluginProblems.tax, pluginProblems.tax],
        [
          rateCounts.size === 0 && !terms.taxCalculator,
          'No tax is charged. Add rates if you are registered.',
        ],
        [classWithoutRate, `The class ${classWithoutRate?.name} has no rate, so it is not taxed.`],
        [!/[1-9]/.test(shop.taxNumber), 'Give your tax number for invoices.'],
      ),
      optional: rateCounts.size === 0 && !terms.taxCalculator,
    },
    {
      ...step(
        'Privacy and returns',
        '/settings/legal',
        [!hasPage('privacy'), 'Publish a page on what you do with personal data, and pick it here.'],
        [!hasPage('returns'), 'Publish a page on returns and cancellation, and pick it here.'],
      ),
      optional: !offersWithdrawal(terms.legal),
    },
    { ...step('Cards', '/settings/payments', [!keys, 'Connect Stripe to take cards.']), optional: true },
  ];
}
