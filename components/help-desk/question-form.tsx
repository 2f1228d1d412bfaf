import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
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
  const t = useTranslator();
  const thanks = (
    <Notice tone="good">
      {t('question.weHaveYourMessage')}{' '}
      {user && (
        <Link href="/account/questions" className="font-semibold underline underline-offset-4">
          {t('question.seeYourQuestions')}
        </Link>
      )}
    </Notice>
  );
  return (
    <Card
      heading={t('question.sendUsAMessage')}
      intro={user && t('question.weWillAnswerAtEmail', { email: user.email })}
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
                label={t('account.yourName')}
                name="name"
                autoComplete="name"
                defaultValue={order?.address.name}
              />
              <FormText
                label={t('account.email')}
                name="email"
                type="email"
                autoComplete="email"
                defaultValue={order?.email}
              />
            </div>
          )}
          {departments.length > 0 && (
            <FormSelect
              label={t('question.whoIsItFor')}
              name="departmentId"
              choices={choicesOf(departments, t('question.general'))}
            />
          )}
          <FormText
            label={t('question.subject')}
            name="subject"
            defaultValue={order && t('order.orderNumber', { number: order.number })}
          />
          <FormArea label={t('question.message')} name="body" rows={6} required />
          <FilesField />
          <Honeypot />
          <FormMessages />
          <Submit>{t('question.sendMessage')}</Submit>
        </UntilAccepted>
      </ActionForm>
    </Card>
  );
}
