import type { PublishedType } from '../events/event';

export const deliveryStatuses = ['pending', 'delivered', 'failed'] as const;

export type DeliveryStatus = (typeof deliveryStatuses)[number];

/** The type of the message that "Send a test" sends. */
export const TEST_TYPE = 'webhook.test';

/** How long a receiver has to answer. */
export const ATTEMPT_SECONDS = 15;

/** How long a delivery is kept, whatever became of it. */
export const DELIVERY_DAYS = 30;

export const MAX_DETAIL_LENGTH = 500;

const MINUTE = 60;
const HOUR = 60 * MINUTE;

/** The waits between attempts, in seconds. They add up to just under four days. */
const RETRY_WAITS = [
  5,
  20,
  MINUTE,
  5 * MINUTE,
  30 * MINUTE,
  2 * HOUR,
  6 * HOUR,
  12 * HOUR,
  24 * HOUR,
  24 * HOUR,
  24 * HOUR,
];

export interface AttemptOutcome {
  succeeded: boolean;
  statusCode: number | null;
  /** After a failure, the start of the receiver's answer, or else why there was none. */
  detail: string;
}

export interface Attempt extends AttemptOutcome {
  milliseconds: number;
  createdAt: Date;
}

export interface Delivery {
  id: number;
  messageId: string;
  type: PublishedType | typeof TEST_TYPE;
  status: DeliveryStatus;
  nextAttemptAt: Date | null;
  createdAt: Date;
  /** Null until the first attempt, after an erasure, and for someone who may not read the event's area. */
  body: string | null;
  /** Oldest first. */
  attempts: Attempt[];
}

/** How many seconds to wait after this many failures, or undefined if it is time to give up. */
export function retryWait(failures: number): number | undefined {
  return RETRY_WAITS[failures - 1];
}
