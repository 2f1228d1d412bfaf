import type { NextRequest } from 'next/server';
import { streamResponse } from '@/app/file-response';
import { requirePermission } from '@/app/viewer';
import { readOrderFilter } from '@/domain/orders/order-filter';
import { ordersCsv } from '@/services/orders/orders-csv';

export async function GET({ nextUrl }: NextRequest): Promise<Response> {
  await requirePermission('orders:read', '/admin/orders');
  return streamResponse(ordersCsv(readOrderFilter(nextUrl.searchParams)), 'orders.csv');
}
