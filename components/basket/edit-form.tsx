import type { ComponentProps, ReactNode } from 'react';
import type { Edit } from '@/domain/basket/apply-edit';
import { interceptSubmit } from '../ui/use-form-action';
import { useBasket } from './basket-context';

interface EditFormProps extends ComponentProps<'form'> {
  edit: Edit['type'];
  lineId?: string;
}

/** A form that makes one edit to the basket. */
export function EditForm({ edit, lineId = '', children, ...rest }: EditFormProps): ReactNode {
  const { action, send, savedOrderId } = useBasket();
  return (
    <form
      data-replay-input
      action={action}
      onSubmit={(event) => send(interceptSubmit(event))}
      noValidate
      {...rest}
    >
      <input type="hidden" name="edit" value={edit} />
      <input type="hidden" name="line" value={lineId} />
      {savedOrderId && <input type="hidden" name="id" value={savedOrderId} />}
      {children}
    </form>
  );
}
