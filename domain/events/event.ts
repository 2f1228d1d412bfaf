/** Something that happened, with the id of the row that it happened to. */
export type ShopEvent =
  | { type: 'order.placed' | 'order.imported'; orderId: number }
  | { type: 'review.posted'; commentId: number }
  | { type: 'ticket.opened'; ticketId: number };

export type EventType = ShopEvent['type'];
