import { z } from 'zod';
import { address } from '@/domain/addresses/address-schema';
import { noteText, reasonText, trackingFields } from '@/domain/orders/commands';
import { buyerDetails } from '@/domain/orders/forms';
import { limits } from '@/domain/shared/limits';
import { jsonBody } from '../../bodies';

/** The most that an order can come to, which is still exact as a JavaScript number. */
const MOST_MONEY = limits.price * limits.quantity * limits.linesPerBasket;

const minorUnits = z
  .int('Give money in whole minor units, such as 1250 for 12.50.')
  .max(MOST_MONEY, 'That amount is too large.')
  .describe('Minor units of the order’s currency');
const amount = minorUnits.min(1, 'Give an amount above zero.');

const lines = z
  .array(
    z.strictObject({ id: z.string(), quantity: z.int().min(1).max(1_000_000) }).meta({ id: 'LineQuantity' }),
  )
  .min(1, 'Name at least one line.')
  .max(1_000);

const restock = z.boolean().default(true).describe('Put what was not sent back into stock');
const newAddress = address.meta({ id: 'NewAddress' });
const isOptional = true;

export const noBody = jsonBody(z.strictObject({}).meta({ id: 'Nothing' }), { isOptional });

export const orderChanges = jsonBody(
  z
    .strictObject({
      ...buyerDetails.shape,
      address: newAddress,
      billingAddress: newAddress.nullable().describe('Null bills the delivery address'),
    })
    .partial()
    .meta({ id: 'OrderChanges' }),
);

export const newPayment = jsonBody(
  z
    .strictObject({
      amount,
      overpaid: z.boolean().default(false).describe('Confirms an amount above what is due'),
    })
    .meta({ id: 'NewPayment' }),
);

export const newShipment = jsonBody(
  z
    .strictObject({
      lines: lines.optional().describe('Left out, it is all that remains to send'),
      carrier: trackingFields.carrier.default(''),
      tracking: trackingFields.tracking.default(''),
      trackingUrl: trackingFields.trackingUrl.default(''),
    })
    .meta({ id: 'NewShipment' }),
  { isOptional },
);

export const trackingChanges = jsonBody(
  z.strictObject(trackingFields).partial().meta({ id: 'TrackingChanges' }),
);

export const newRefund = jsonBody(
  z
    .strictObject({
      amount: amount.optional(),
      lines: lines.optional(),
      withDelivery: z.boolean().default(false).describe('Refund the delivery, with or without lines'),
      reason: reasonText,
    })
    .meta({ id: 'NewRefund', description: 'Give either an amount or lines.' }),
);

export const cancellation = jsonBody(
  z.strictObject({ reason: reasonText, restock }).meta({ id: 'Cancellation' }),
  { isOptional },
);

export const earlyFinish = jsonBody(
  z
    .strictObject({
      restock,
      credit: minorUnits.min(0).default(0).describe('Minor units to take off what was invoiced'),
    })
    .meta({ id: 'EarlyFinish' }),
  { isOptional },
);

export const newNote = jsonBody(
  z
    .strictObject({
      text: noteText,
      forWorkshop: z
        .boolean()
        .default(false)
        .describe('Show it to the workshop too, as every note of the workshop’s is'),
    })
    .meta({ id: 'NewOrderNote' }),
);

export const correction = jsonBody(
  z
    .strictObject({
      options: z.record(z.string(), z.unknown()).describe('Only the options to change, as in a basket'),
      keepPrice: z.boolean().default(false).describe('Neither charge nor credit the difference'),
    })
    .meta({ id: 'LineCorrection' }),
);
