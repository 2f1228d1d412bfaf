import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { ParamProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { RunView } from '@/components/admin/imports/run-view';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { Editable } from '@/components/admin/ui/editable';
import { findRun } from '@/db/repositories/imports/runs';
import { can } from '@/domain/access/actor';
import { isRunning } from '@/domain/imports/run';
import { checkAgainAction, importAction } from './actions';

export const metadata = { title: 'Import' };

export default async function RunPage({ params }: ParamProps<'id'>): Promise<ReactNode> {
  const user = await requirePermission('imports:read', '/admin/import');
  const run = (await findRun((await params).id)) ?? notFound();
  return (
    <AdminPage heading={run.name} parent={{ name: 'Import and export', url: '/admin/import' }}>
      <Editable allowed={can(user, 'imports:write')} quiet>
        <RunView
          run={run}
          running={isRunning(run, new Date())}
          checkAgain={checkAgainAction}
          start={importAction}
        />
      </Editable>
    </AdminPage>
  );
}
