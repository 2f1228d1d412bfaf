interface AreaWords {
  name: string;
  read: string;
  /** An area in which nothing can be changed has no permission to write. */
  write?: string;
}

/** The parts of the shop that a role or an API key can be given, with what each permission allows. */
export const areas = {
  orders: {
    name: 'Orders',
    read: 'See orders with their prices, payments and invoices',
    write: 'Take every step on an order, including payments, refunds and corrections',
  },
  work: {
    name: 'Workshop',
    read: 'See orders to make, work tickets and shoppers’ pictures, with no money',
    write: 'Start and ship orders, and add notes',
  },
  products: {
    name: 'Products',
    read: 'See products and categories, including drafts',
    write: 'Edit products, their prices and categories',
  },
  stock: { name: 'Stock', read: 'See how many are in stock', write: 'Change stock counts' },
  customisations: {
    name: 'Customisations',
    read: 'See the library of options and values',
    write: 'Edit the library, which changes every product that uses it',
  },
  content: {
    name: 'Content',
    read: 'See every page, post, event and download, including drafts and restricted ones',
    write: 'Edit and publish them, and change the shop’s appearance',
  },
  media: { name: 'Media', read: 'See the library of pictures and files', write: 'Upload and delete them' },
  comments: { name: 'Comments', read: 'See comments and reviews', write: 'Approve, hide and delete them' },
  customers: {
    name: 'Customers',
    read: 'See people, organisations and the notes on them',
    write: 'Add and edit them, and write notes',
  },
  tickets: { name: 'Help desk', read: 'Read customers’ questions', write: 'Answer, assign and close them' },
  discounts: { name: 'Discounts', read: 'See discount codes', write: 'Add, edit and delete them' },
  reports: { name: 'Reports', read: 'See takings and the most chosen options' },
  tax: { name: 'Tax', read: 'See tax classes and rates', write: 'Change them, and approve VAT numbers' },
  delivery: { name: 'Delivery', read: 'See zones, methods and holidays', write: 'Change them' },
  settings: {
    name: 'Settings',
    read: 'See the business’s details and the other settings',
    write: 'Change them, including where payments go',
  },
  imports: {
    name: 'Import and export',
    read: 'Export the whole catalogue, and see past imports',
    write: 'Import files, which can change any product or page',
  },
  privacy: {
    name: 'Personal data',
    read: 'Download everything that the shop holds on a person',
    write: 'Erase a person’s data',
  },
  outbox: {
    name: 'Outbox',
    read: 'Read mail that is waiting to be sent, without its links',
    write: 'Send it again or discard it',
  },
  users: {
    name: 'Users',
    read: 'See users, roles and groups',
    write: 'Invite staff, edit groups, and give out permissions that they hold themselves',
  },
  keys: {
    name: 'API keys',
    read: 'See API keys and when they were used',
    write: 'Make and revoke keys with permissions that they hold themselves',
  },
  webhooks: {
    name: 'Webhooks',
    read: 'See webhooks and their deliveries',
    write: 'Add, edit and delete them',
  },
  words: {
    name: 'Words',
    read: 'See and download the shop’s messages in each language',
    write: 'Reword and translate them, including the mail that says how to pay',
  },
} as const satisfies Record<string, AreaWords>;

export type Area = keyof typeof areas;

export type Permission = { [A in Area]: `${A}:${keyof (typeof areas)[A] & ('read' | 'write')}` }[Area];

/** Stands for every permission, including those that a later release adds. */
export const EVERYTHING = '*';

/** What a role or a key is given. */
export type Grant = Permission | typeof EVERYTHING;

export const areaKeys = Object.keys(areas) as Area[];

export const permissions = areaKeys.flatMap((area) =>
  'write' in areas[area] ? [`${area}:read`, `${area}:write`] : [`${area}:read`],
) as Permission[];

/** An area that is a part of a wider one. A permission for the wider area includes the same for the part. */
export const widerAreas: Partial<Record<Area, Area>> = { work: 'orders', stock: 'products' };

export function isPermission(text: string): text is Permission {
  return (permissions as string[]).includes(text);
}

function listGrantsThatGive(permission: Permission): Grant[] {
  const [area, level] = permission.split(':') as [Area, string];
  const candidates = [area, widerAreas[area]].flatMap((each) => [`${each}:${level}`, `${each}:write`]);
  return [EVERYTHING, ...new Set(candidates.filter(isPermission))];
}

const grantsByPermission = new Map<Grant, Grant[]>(
  permissions.map((permission) => [permission, listGrantsThatGive(permission)]),
);

/** The grants of which any one is enough to hold this one. Writing includes reading. */
export function grantsThatGive(grant: Grant): Grant[] {
  return grantsByPermission.get(grant) ?? [EVERYTHING];
}

/** Such as "Changes Customers, Help desk. Sees Orders." */
export function describeGrants(grants: readonly Grant[]): string {
  if (grants.includes(EVERYTHING)) return 'Everything';
  const has = (permission: string): boolean => grants.some((grant) => grant === permission);
  const sentence = (verb: string, chosen: Area[]): string[] =>
    chosen.length > 0 ? [`${verb} ${chosen.map((area) => areas[area].name).join(', ')}.`] : [];
  const changed = areaKeys.filter((area) => has(`${area}:write`));
  const seen = areaKeys.filter((area) => has(`${area}:read`) && !changed.includes(area));
  return [...sentence('Changes', changed), ...sentence('Sees', seen)].join(' ') || 'Nothing';
}

/** Products and their categories have an area of their own. Every other type of content shares one. */
export function areaOfType(type: string): 'products' | 'content' {
  return type === 'product' || type === 'category' ? 'products' : 'content';
}

/** Whoever edits something that has pictures may pick and upload them, without managing the library of media. */
export const pictureEditors: Permission[] = ['media:write', 'products:write', 'content:write'];

/** The change log has nothing for someone who only works on orders, since they see that in each order's history. */
export const logReaders = permissions.filter((each) => each.endsWith(':read') && each !== 'work:read');

/** A file of all the orders adds up to the shop's takings, so exporting one needs both of these. */
export const orderExporters: Permission[] = ['orders:read', 'reports:read'];
