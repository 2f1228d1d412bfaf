/** Every stated limit. docs/operator/running.md lists them. */
export const limits = {
  /** The largest price, in minor units. Keeps each unit price inside a 32-bit column. */
  price: 1_000_000_000,
  stock: 1_000_000_000,
  quantity: 999,
  linesPerBasket: 100,
  guestBasketDays: 90,
  savedOrders: 100,
  addresses: 30,
  /** How long a card payment holds its stock. Stripe allows no less than 30. */
  paymentMinutes: 45,
  taxRates: 100_000,
  taxRatesBytes: 20 * 1024 * 1024,
  translationRows: 100_000,
  translationBytes: 20 * 1024 * 1024,
  closures: 100,
  closedDaysEachYear: 270,
  shortestPassword: 10,
  sessionDays: 30,
  verifyHours: 24,
  resetMinutes: 60,
  invitationDays: 7,
  optionsPerProduct: 50,
  valuesPerOption: 500,
  variantsPerProduct: 2_000,
  textLength: 1_000,
  bodyLength: 500_000,
  measure: 1_000_000,
  uploadBytes: 25 * 1024 * 1024,
  uploadPixels: 120_000_000,
  uploadsPerDay: 200,
  /** Well above one upload, so that a file a little too large is refused inside its form. next.config.js repeats it. */
  formBytes: 64 * 1024 * 1024,
  jsonBodyBytes: 256 * 1024,
  /** A product or other content that is sent to the admin API. */
  documentBodyBytes: 8 * 1024 * 1024,
  /** An owner's own text for one message, and a file of them. */
  wordingLength: 2_000,
  wordsFileBytes: 2 * 1024 * 1024,
  messageLength: 20_000,
  mailBytes: 40 * 1024 * 1024,
  attachmentBytes: 10 * 1024 * 1024,
  attachmentsPerMessage: 10,
  /** Encoding adds a third, and many mail servers refuse a message over 25 MB. */
  replyAttachmentBytes: 15 * 1024 * 1024,
  jsonDepth: 20,
  apiPageSize: 200,
  idempotencyHours: 24,
  importBytes: 200 * 1024 * 1024,
} as const;

export function inMegabytes(bytes: number): number {
  return bytes / 1024 / 1024;
}
