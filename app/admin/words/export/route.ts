import type { NextRequest } from 'next/server';
import { currentShop } from '@/app/current-shop';
import { streamResponse } from '@/app/file-response';
import { requirePermission } from '@/app/viewer';
import { languageOf } from '@/domain/languages/language';
import { wordsCsv } from '@/services/words/words-csv';

export async function GET({ nextUrl }: NextRequest): Promise<Response> {
  await requirePermission('words:read', '/admin/words');
  const { tag } = languageOf(await currentShop(), nextUrl.searchParams.get('language'));
  return streamResponse(await wordsCsv(tag), `words-${tag}.csv`);
}
