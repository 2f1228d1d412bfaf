import type { ReactNode } from 'react';
import type { SettingsView } from '@/domain/plugins/fields';
import { ActionForm, FormCheck } from '../../ui/action-form';
import { Badge } from '../../ui/badge';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { FormFooter } from '../ui/form-footer';
import { SettingFields } from './setting-fields';

interface PluginCardsProps {
  views: SettingsView[];
  /** The label of the box that switches a plug-in on. */
  use: string;
  currency: string;
  save: FormAction;
}

export function PluginCards({ views, use, currency, save }: PluginCardsProps): ReactNode {
  return views.map((view) => {
    const { code, name, description, enabled, isInstalled } = view;
    const badge = enabled ? <Badge tone="good">On</Badge> : <Badge>Off</Badge>;
    return (
      <Card
        key={code}
        heading={
          <>
            {name} {badge}
          </>
        }
        intro={description}
      >
        <ActionForm action={save} values={{ code }} resets className="grid items-start gap-4 sm:grid-cols-2">
          {isInstalled && (
            <FormCheck label={use} name="enabled" defaultChecked={enabled} className="col-span-full" />
          )}
          <SettingFields view={view} currency={currency} />
          <FormFooter label={isInstalled ? 'Save' : 'Switch it off'} />
        </ActionForm>
      </Card>
    );
  });
}
