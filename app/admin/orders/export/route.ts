import { notFound } from 'next/navigation';
import type { NextRequest } from 'next/server';
import { streamResponse } from '@/app/file-response';
import { requireStaff } from '@/app/viewer';
import { canAll } from '@/domain/access/actor';
import { orderExporters } from '@/domain/access/permissions';
import { readOrderFilter } from '@/domain/orders/order-filter';
import { ordersCsv } from '@/services/orders/orders-csv';

export async function GET({ nextUrl }: NextRequest): Promise<Response> {
  if (!canAll(await requireStaff('/admin/orders'), orderExporters)) notFound();
  return streamResponse(ordersCsv(readOrderFilter(nextUrl.searchParams)), 'orders.csv');
}
