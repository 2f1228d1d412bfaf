import type { ReactNode } from 'react';
import type { User } from '@/domain/accounts/user';
import { DEFAULT_DEPARTMENT, type Department } from '@/domain/help-desk/ticket';
import type { Order } from '@/domain/orders/order';
import {
  ActionForm,
  FormArea,
  FormMessages,
  FormSelect,
  FormText,
  Submit,
  UntilAccepted,
} from '../ui/action-form';
import { Card } from '../ui/card';
import { choicesOf, type Choice } from '../ui/choices';
import type { FormAction } from '../ui/form-state';
import { Honeypot } from '../ui/honeypot';
import { Link } from '../ui/link';
import { Notice } from '../ui/notice';
import { FilesField } from './files-field';

interface QuestionFormProps {
  departments: Department[];
  user?: User;
  order?: Pick<Order, 'number' | 'token' | 'email' | 'address'>;
  ask: FormAction;
}

export function departmentChoices(departments: Department[]): Choice[] {
  return choicesOf(departments, DEFAULT_DEPARTMENT);
}

export function QuestionForm({ departments, user, order, ask }: QuestionFormProps): ReactNode {
  const thanks = (
    <Notice tone="good">
      Thank you. We have your message, and will answer by e-mail.{' '}
      {user && (
        <Link href="/account/questions" className="font-semibold underline underline-offset-4">
          See your questions
        </Link>
      )}
    </Notice>
  );
  return (
    <Card
      heading="Send us a message"
      intro={user && `We will answer at ${user.email}, and in your account.`}
      className="mt-10"
    >
      <ActionForm
        action={ask}
        values={{ order: order?.number, token: order?.token, name: user?.name, email: user?.email }}
        className="space-y-4"
      >
        <UntilAccepted then={thanks}>
          {!user && (
            <div className="grid gap-4 sm:grid-cols-2">
              <FormText
                label="Your name"
                name="name"
                autoComplete="name"
                defaultValue={order?.address.name}
              />
              <FormText
                label="E-mail"
                name="email"
                type="email"
                autoComplete="email"
                defaultValue={order?.email}
              />
            </div>
          )}
          {departments.length > 0 && (
            <FormSelect label="Who is it for?" name="departmentId" choices={departmentChoices(departments)} />
          )}
          <FormText label="Subject" name="subject" defaultValue={order && `Order ${order.number}`} />
          <FormArea label="Message" name="body" rows={6} required />
          <FilesField />
          <Honeypot />
          <FormMessages />
          <Submit>Send message</Submit>
        </UntilAccepted>
      </ActionForm>
    </Card>
  );
}
