import { requireUser } from '@/app/viewer';
import { exportAccount } from '@/db/repositories/accounts/export-account';

export async function GET(): Promise<Response> {
  const data = await exportAccount(await requireUser('/account/settings'));
  return new Response(JSON.stringify(data, null, 2), {
    headers: {
      'Content-Type': 'application/json',
      'Content-Disposition': 'attachment; filename="my-data.json"',
      'Cache-Control': 'no-store',
    },
  });
}
