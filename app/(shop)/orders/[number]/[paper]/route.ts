import type { NextRequest } from 'next/server';
import { attachment, fileResponse } from '@/app/file-response';
import type { ParamProps } from '@/app/page-props';
import { currentSession } from '@/app/viewer';
import { findAnyOrder, findOrder } from '@/db/repositories/orders/find-order';
import { can } from '@/domain/access/actor';
import { invoicePdf } from '@/services/orders/invoice-pdf';

/** `invoice.pdf`, or any invoice or credit note of the order by its number. */
export async function GET(
  { nextUrl }: NextRequest,
  { params }: ParamProps<'number' | 'paper'>,
): Promise<Response> {
  const { number, paper } = await params;
  const user = (await currentSession())?.user;
  const order = await (can(user, 'orders:read')
    ? findAnyOrder(number)
    : findOrder(number, { token: nextUrl.searchParams.get('token'), userId: user?.id }));
  const [, name] = /^(.+)\.pdf$/.exec(paper) ?? [];
  const made = order && name ? await invoicePdf(order, name === 'invoice' ? undefined : name) : undefined;
  return fileResponse(made && new Uint8Array(made.pdf), {
    'Content-Type': 'application/pdf',
    'Content-Disposition': attachment(`${made?.name}.pdf`, 'inline'),
  });
}
