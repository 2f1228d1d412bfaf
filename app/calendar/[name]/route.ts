import { eventType } from '@/db/content-types/event';
import { findVisible } from '@/db/repositories/content/read-content';
import { pathFromSegments } from '@/domain/shared/paths';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { calendarFile } from '@/services/content/calendar-file';
import { textResponse } from '../../file-response';
import type { ParamProps } from '../../page-props';
import { currentSession } from '../../viewer';

export async function GET(_request: Request, { params }: ParamProps<'name'>): Promise<Response> {
  const path = pathFromSegments([(await params).name.replace(/\.ics$/, '')]);
  const event = path ? await findVisible(eventType, path, (await currentSession())?.user.id) : undefined;
  return textResponse(event && calendarFile(event, currentAudience().language), 'text/calendar');
}
