import type { ReactNode } from 'react';
import { requirePermission } from '@/app/viewer';
import { DepartmentList } from '@/components/admin/help-desk/department-list';
import { SettingsPage } from '@/components/admin/settings/settings-page';
import { Card } from '@/components/ui/card';
import { CopyField } from '@/components/ui/copy-field';
import { listDepartments } from '@/db/repositories/help-desk/departments';
import { absoluteUrl } from '@/infrastructure/environment';
import { mailSecret } from '@/services/help-desk/receive-mail';
import { saveDepartmentAction } from './actions';

export const metadata = { title: 'Help desk settings' };

export default async function HelpDeskSettingsPage(): Promise<ReactNode> {
  const user = await requirePermission('settings:read', '/admin/settings/help-desk');
  return (
    <SettingsPage user={user} area="settings">
      <DepartmentList departments={await listDepartments()} save={saveDepartmentAction} />
      <Card
        heading="Incoming mail"
        intro="The easy way is to connect a mailbox, on the Mail tab. A mail service can also post each raw message here, or pipe it to “bespoke receive-mail”."
      >
        <div className="space-y-3">
          <CopyField label="Address" value={absoluteUrl('/api/v1/mail')} />
          <CopyField label="Secret, to send as a Bearer token" value={mailSecret()} />
        </div>
      </Card>
    </SettingsPage>
  );
}
