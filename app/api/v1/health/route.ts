import { ping } from '@/db/repositories/settings/health';
import { problemResponse } from '../endpoint';

export async function GET(): Promise<Response> {
  try {
    await ping();
    return Response.json({ status: 'ok' });
  } catch {
    return problemResponse({ code: 'unavailable', detail: 'The database cannot be reached.' });
  }
}
