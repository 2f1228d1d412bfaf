export const people = ['visitor', 'other customer', 'owner', 'editor', 'administrator'] as const;

/** What each of `people` gets: in, sent to sign in, or told that there is no such thing. */
const rules = {
  anyone: ['in', 'in', 'in', 'in', 'in'],
  'signed in': ['sign in', 'in', 'in', 'in', 'in'],
  'its owner': ['sign in', 404, 'in', 404, 404],
  /** A guest may hold an order's token, so is not asked to sign in. */
  'its buyer': [404, 404, 'in', 404, 404],
  'its owner or staff': [404, 404, 'in', 'in', 'in'],
  editors: ['sign in', 404, 404, 'in', 'in'],
  administrators: ['sign in', 404, 404, 404, 'in'],
  'holders of a secret': [403, 403, 403, 403, 403],
  'nobody while Stripe is off': [404, 404, 404, 404, 404],
} as const;

type Table = Partial<Record<keyof typeof rules, string>>;

/** Patterns of paths. The first rule that has one for a route applies, and a route that has none fails the test. */
export const routeRules: Table = {
  administrators: '/admin/(groups|import|outbox|settings|users).* /admin/customers/.+/data',
  editors: '/admin.* /preview/.*',
  'its owner': '/account/(organisations|questions)/.+ /saved-orders/.+',
  'signed in': '/account.* /saved-orders',
  'its owner or staff': '/uploads/.+ /files/.+ /orders/.+paper.',
  'its buyer': '(/api/v1)?/orders/(?!withdraw).+ /api/v1/basket/lines/.+',
  'holders of a secret': '/api/v1/mail',
  'nobody while Stripe is off': '/api/v1/webhooks/stripe',
  anyone: `/..[.]+path.. /(basket|checkout|register|reset-password|search|sign-in|verify) /shared/.+ /orders/withdraw
    /(calendar|feeds|media|sitemaps)/.+ /robots.txt /sitemap.xml
    /api/v1/(basket.*|checkout|health|openapi.json|products.*|search|uploads|visitor)`,
};

/** Patterns of a file and an action's name. */
export const actionRules: Table = {
  administrators: 'app/admin/(groups|import|outbox|settings|users)/.+ .+#erasePersonAction',
  editors: 'app/admin/.+',
  'its buyer': '.+#(pay|testCard|ask)Action',
  'signed in': '.+/(account|saved-orders)/.+ app/timeline-actions.+ .+#rateAction',
  anyone:
    '.+/(basket|checkout|register|reset-password|sign-in|verify)/.+ .+#(addToBasket|comment|reorder|withdraw)Action',
};

export function ruleFor(table: Table, subject: string) {
  const [rule] =
    Object.entries(table).find(([, patterns]) =>
      new RegExp(`^(${patterns.split(/\s+/).join('|')})$`).test(subject),
    ) ?? [];
  if (!rule) throw new Error(`The table does not say who may use ${subject}.`);
  return rules[rule];
}
