import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requirePermission } from '@/app/viewer';
import { ImportHome } from '@/components/admin/imports/import-home';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { countOpenQuestions } from '@/db/repositories/imports/legacy/questions';
import { listRuns } from '@/db/repositories/imports/runs';

export const metadata = { title: 'Import and export' };

export default async function ImportPage(): Promise<ReactNode> {
  const user = await requirePermission('imports:read', '/admin/import');
  const [runs, questions, shop] = await Promise.all([listRuns(), countOpenQuestions(), currentShop()]);
  return (
    <AdminPage heading="Import and export">
      <ImportHome user={user} runs={runs} questions={questions} shop={shop} />
    </AdminPage>
  );
}
