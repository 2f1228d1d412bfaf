'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { typeInfos } from '@/db/content-types/registry';
import { features, type Feature } from '@/domain/settings/appearance';
import { saveFeatures } from '@/services/settings/save-features';
import { handlePluginForm } from '../plugin-form';

const settings = z.object({
  autoApprove: z.stringbool().default(false),
});

export async function saveFeaturesAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('settings:write');
  const featuresOff = (Object.keys(features) as Feature[]).filter(
    (feature) => !form.getAll('feature').includes(feature),
  );
  const types = typeInfos.map(({ type }) => type).filter((type) => form.getAll('type').includes(type));
  refresh();
  return handleForm(
    form,
    settings,
    (input) => saveFeatures({ ...input, featuresOff }, types, user),
    'Saved.',
  );
}

export async function saveEventPluginAction(_previous: FormState, form: FormData): Promise<FormState> {
  return handlePluginForm('event', form, await requirePermission('settings:write'));
}
