import type { ReactNode } from 'react';
import { can, type PermissionHolder } from '@/domain/access/actor';
import { permissionFor, type OrderCommand } from '@/domain/orders/commands';
import type { Order } from '@/domain/orders/order';
import { ActionForm, FormMessages, Submit } from '../../ui/action-form';
import { Disclosure } from '../../ui/disclosure';
import type { FormAction } from '../../ui/form-state';
import { LeaveWarning } from '../ui/leave-warning';

export interface OrderProps {
  order: Order;
  user: PermissionHolder;
  run: FormAction;
}

interface CommandFormProps extends OrderProps {
  command: OrderCommand['command'];
  /** The text of the link that opens the form. Without it, the form is always open. */
  behind?: string;
  button: string;
  look?: 'secondary';
  children?: ReactNode;
}

/** The form for one command on an order, if the user may give it. It sends the order's revision, so that a stale screen is refused. */
export function CommandForm({
  order: { number, revision },
  user,
  run,
  command,
  behind,
  button,
  look,
  children,
}: CommandFormProps): ReactNode {
  if (!can(user, permissionFor(command))) return null;
  const body = (
    <>
      {children}
      <FormMessages />
      <LeaveWarning />
      <Submit look={look}>{button}</Submit>
    </>
  );
  return (
    <ActionForm
      action={run}
      values={{ number, revision, command }}
      resets
      aria-label={behind ?? button}
      className="space-y-3"
    >
      {behind ? <Disclosure label={behind}>{body}</Disclosure> : body}
    </ActionForm>
  );
}
