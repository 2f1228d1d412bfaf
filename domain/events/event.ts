import type { Area } from '../access/permissions';

/** The events that other systems can subscribe to, by the area that a subscriber must be allowed to read. */
export const publishedEvents = {
  orders: {
    'order.placed': 'An order is placed, paid for or not',
    'order.paid': 'An order is paid in full',
    'order.in_production': 'Work on an order starts',
    'order.shipped': 'The last of an order is sent',
    'order.cancelled': 'An order is cancelled',
    'order.expired': 'An order closes because its payment never came',
    'order.refunded': 'An order is refunded in full',
    'order.reopened': 'An order is awaiting payment again',
    'order.updated': 'Anything is added to an order’s history',
    'order.imported': 'An order is brought in from an earlier shop',
    'payment.succeeded': 'Money arrives',
    'payment.failed': 'A payment fails, expires or is taken back',
    'payment.disputed': 'A dispute about a payment opens or is decided',
    'shipment.created': 'A parcel is sent, or is ready to collect',
    'shipment.updated': 'A parcel’s tracking changes',
    'refund.created': 'A refund is asked for',
    'refund.succeeded': 'A refund is made',
    'refund.failed': 'A refund fails',
  },
  products: {
    'product.created': 'A product is added, or taken out of the bin',
    'product.updated': 'A product is changed, published or unpublished',
    'product.deleted': 'A product is moved to the bin',
  },
  stock: { 'stock.changed': 'Stock is sold, put back or counted' },
  customers: {
    'customer.created': 'A person or an organisation is added',
    'customer.updated': 'A customer’s name, group or members change',
    'customer.deleted': 'A person is erased, or an organisation deleted',
  },
  tickets: {
    'ticket.opened': 'A customer asks a question',
    'ticket.replied': 'The customer or the shop adds a message',
    'ticket.closed': 'A ticket is closed',
    'ticket.updated': 'A ticket is reassigned, or marked as open or answered',
  },
} as const satisfies Partial<Record<Area, Record<string, string>>>;

export type EventArea = keyof typeof publishedEvents;

type TypeIn<A extends EventArea> = keyof (typeof publishedEvents)[A];

export type PublishedType = { [A in EventArea]: TypeIn<A> }[EventArea];

export const eventAreas = Object.keys(publishedEvents) as EventArea[];

export function typesIn(area: EventArea): PublishedType[] {
  return Object.keys(publishedEvents[area]) as PublishedType[];
}

export const publishedTypes = eventAreas.flatMap(typesIn);

/** Something that happened, with the id of what it happened to. `partId` is the payment, shipment, refund or message. */
export type ShopEvent =
  | { type: TypeIn<'orders'>; orderId: number; partId?: string }
  | { type: TypeIn<'products'>; productId: number }
  | { type: TypeIn<'stock'>; variantId: number }
  | { type: TypeIn<'customers'>; customerId: number }
  | { type: TypeIn<'tickets'>; ticketId: number; partId?: string }
  | { type: 'review.posted'; commentId: number };

export type EventType = ShopEvent['type'];

export type ProductEventType = TypeIn<'products'>;
