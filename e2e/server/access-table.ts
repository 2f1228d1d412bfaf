/** The reader has a role of the shop's own, with the permission to read every area and to change none. */
export const staff = ['workshop', 'support', 'reader', 'editor', 'administrator'] as const;

export const people = ['visitor', 'other customer', 'owner', ...staff] as const;

type Person = (typeof people)[number];

/** What each of `people` gets. Those who are not let in are told that there is no such thing. */
function only(allowed: readonly Person[], visitor: 'sign in' | 404 = 'sign in') {
  return people.map((person) => (allowed.includes(person) ? 'in' : person === 'visitor' ? visitor : 404));
}

const editors = ['editor', 'administrator'] as const;

const rules = {
  anyone: only(people),
  'signed in': only(people.slice(1)),
  'its owner': only(['owner']),
  /** A guest may hold an order's token, so is not asked to sign in. */
  'its buyer': only(['owner'], 404),
  'its owner or staff': only(['owner', ...staff], 404),
  'its owner, or staff outside the workshop': only(['owner', 'support', 'reader', ...editors], 404),
  'its owner, or staff who see content': only(['owner', 'reader', ...editors], 404),
  staff: only(staff),
  'workshop and editors': only(['workshop', ...editors]),
  'support and editors': only(['support', ...editors]),
  'support, readers and editors': only(['support', 'reader', ...editors]),
  'readers and editors': only(['reader', ...editors]),
  editors: only(editors),
  'readers and administrators': only(['reader', 'administrator']),
  administrators: only(['administrator']),
  'holders of a secret': people.map(() => 403),
  'holders of an API key': people.map(() => 401),
  'nobody while that way to pay is off': people.map(() => 404),
  'nobody until that provider is set up': people.map(() => 404),
};

type Table = Partial<Record<keyof typeof rules, string>>;

/** Patterns of paths. The first rule that has one for a route applies, and a route that has none fails the test. */
export const routeRules: Table = {
  'holders of an API key': '/api/v1/admin/.+',
  administrators: '/admin/import/upload',
  'readers and administrators':
    '/admin/(api-keys|groups|import|outbox|settings|users|webhooks|words).* /admin/customers/.+/data',
  editors: '/admin/uploads /admin/.+/(amend|tree)',
  'readers and editors': `/admin/(appearance|content|customisations|discounts|media|products|stock|translations).*
    /admin/orders/export /preview/.*`,
  'support, readers and editors': '/admin/(changes|comments|customers|help-desk|review).*',
  staff: '/admin /admin/orders(/.number.(/tickets)?)?',
  'its owner': '/account/(organisations|questions)/.+ /saved-orders/.+',
  'signed in': '/account.* /saved-orders',
  'its owner or staff': '/uploads/.+',
  'its owner, or staff outside the workshop': '/orders/.+paper. /files/attachments/.+',
  'its owner, or staff who see content': '/files/.+',
  'its buyer': '(/api/v1)?/orders/(?!withdraw).+ /api/v1/basket/lines/.+',
  'holders of a secret': '/api/v1/mail',
  'nobody while that way to pay is off': '/api/v1/webhooks/(stripe|payments/.+)',
  'nobody until that provider is set up': '/sign-in/(with|callback)/.+',
  anyone: `/..[.]+path.. /(basket|checkout|register|reset-password|search|sign-in|verify) /shared/.+ /orders/withdraw
    /basket/country /register/invitation /sign-in/code
    /(calendar|feeds|media|sitemaps)/.+ /robots.txt /sitemap.xml
    /api/v1/(basket.*|checkout|health|openapi.json|products.*|search|uploads|visitor)`,
};

/** Patterns of a file and an action's name. */
export const actionRules: Table = {
  'readers and administrators': '.+#previewWordingAction',
  administrators:
    'app/admin/(api-keys|groups|import|outbox|settings|users|webhooks|words)/.+ .+#erasePersonAction',
  'workshop and editors': '.+#orderCommandAction',
  'support and editors': 'app/admin/(comments|customers|help-desk)/.+',
  'readers and editors': 'app/admin/content/.+#loadAction',
  editors: 'app/admin/.+',
  'its buyer': '.+#(pay|testCard|ask)Action',
  'signed in': '.+/(account|saved-orders)/.+ app/timeline-actions.+ .+#(rate|acceptInvitation)Action',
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
