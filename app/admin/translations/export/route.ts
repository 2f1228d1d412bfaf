import { redirect } from 'next/navigation';
import type { NextRequest } from 'next/server';
import { currentShop } from '@/app/current-shop';
import { streamResponse } from '@/app/file-response';
import { requirePermission } from '@/app/viewer';
import { listEnabledTypes } from '@/db/repositories/content/types';
import { chooseLanguage } from '@/domain/translations/choose-language';
import { readableSections, translationReaders } from '@/domain/translations/sections';
import { translationsCsv } from '@/services/translations/translations-csv';

export async function GET({ nextUrl: { searchParams } }: NextRequest): Promise<Response> {
  const user = await requirePermission(translationReaders, '/admin/translations');
  const { languages } = await currentShop();
  const language = chooseLanguage(languages, searchParams.get('language')) ?? redirect('/admin/translations');
  const sections = readableSections(user, await listEnabledTypes());
  const toDo = searchParams.get('show') === 'to-do';
  return streamResponse(translationsCsv(sections, language, { toDo }), `translations-${language}.csv`);
}
