import type { ReactNode } from 'react';
import type { VatRegistration } from '@/db/repositories/customers/vat-numbers';
import type { Shop } from '@/db/schema/settings';
import { dateIn, formatDate } from '@/domain/shared/dates';
import { ActionForm, FormText, Submit } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { Notice } from '../../ui/notice';
import { FormFooter } from '../ui/form-footer';

interface VatCardProps {
  id: number;
  registration: VatRegistration;
  shop: Pick<Shop, 'locale' | 'timeZone' | 'taxNumber'>;
  mayApprove: boolean;
  save: FormAction;
}

const VIES_URL = 'https://ec.europa.eu/taxation_customs/vies/';

export function VatCard({ id, registration, shop, mayApprove, save }: VatCardProps): ReactNode {
  const { vatNumber, approvedAt, approvedBy } = registration;
  return (
    <Card heading="Reverse charge">
      <ActionForm action={save} values={{ id }} className="space-y-3">
        {approvedAt ? (
          <p>
            Approved on {formatDate(dateIn(shop.timeZone, approvedAt), shop.locale)} by{' '}
            {approvedBy ?? 'a former user'}. Its members pay no VAT where the reverse charge applies.
          </p>
        ) : (
          <p className="text-muted">
            A business in another EU country can buy without VAT. Check its number in{' '}
            <a href={VIES_URL} target="_blank" rel="noreferrer" className="link">
              the EU’s register
            </a>{' '}
            before you approve it.
          </p>
        )}
        {approvedAt && !shop.taxNumber && (
          <Notice tone="bad">VAT is still charged, until you give your own tax number under Settings.</Notice>
        )}
        <FormText
          label="VAT number"
          name="vatNumber"
          required={false}
          autoCapitalize="characters"
          help={approvedAt ? 'Changing it withdraws the approval.' : undefined}
          defaultValue={vatNumber}
        />
        <FormFooter label="Save number">
          {(approvedAt || mayApprove) && (
            <Submit look="secondary" name="approved" value={String(!approvedAt)}>
              {approvedAt ? 'Withdraw approval' : 'Approve'}
            </Submit>
          )}
        </FormFooter>
      </ActionForm>
    </Card>
  );
}
