import type { ReactNode } from 'react';
import type { Shop } from '@/db/schema/settings';
import type { TypeInfo } from '@/domain/content/fields';
import { features, isOn, type Feature } from '@/domain/settings/appearance';
import { ActionForm, FormMessages, Submit } from '../../ui/action-form';
import { Card } from '../../ui/card';
import { CheckField } from '../../ui/field';
import type { FormAction } from '../../ui/form-state';

export function FeaturesForm({
  shop,
  types,
  enabled,
  save,
}: {
  shop: Shop;
  types: TypeInfo[];
  enabled: TypeInfo[];
  save: FormAction;
}): ReactNode {
  return (
    <ActionForm action={save} className="grid max-w-4xl items-start gap-6 md:grid-cols-2">
      <Card
        heading="Types of content"
        intro="One that is off disappears from the shop and the admin. Nothing is deleted."
      >
        {types.map(
          (info) =>
            info.type !== 'page' && (
              <CheckField
                key={info.type}
                label={info.plural}
                name="type"
                value={info.type}
                defaultChecked={enabled.some(({ type }) => type === info.type)}
              />
            ),
        )}
      </Card>
      <Card heading="Features">
        {(Object.keys(features) as Feature[]).map((feature) => (
          <CheckField
            key={feature}
            label={features[feature]}
            name="feature"
            value={feature}
            defaultChecked={isOn(shop, feature)}
          />
        ))}
        <CheckField
          label="Publish comments and reviews without approval"
          name="autoApprove"
          value="true"
          defaultChecked={shop.autoApprove}
          className="mt-2 border-t pt-2"
        />
      </Card>
      <div className="col-span-full space-y-3">
        <FormMessages />
        <Submit>Save settings</Submit>
      </div>
    </ActionForm>
  );
}
