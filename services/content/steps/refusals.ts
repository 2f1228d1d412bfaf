import { hasDraftedVersion, type Document } from '@/db/repositories/content/documents';
import { checkComplete } from '@/domain/content/check-document';
import { fail, invalid, type Failure } from '@/domain/shared/result';

/** Refuses values that lack a required field, or that break their type's own rules. */
export function refuseIncomplete({
  definition,
  values,
}: Pick<Document, 'definition' | 'values'>): Failure | undefined {
  const errors = { ...definition.check?.(values), ...checkComplete(definition.info, values) };
  return Object.keys(errors).length > 0 ? invalid(errors) : undefined;
}

/** Restoring and converting add a version of their own. A draft would hide that version, or be lost under it. */
export function refuseOverDraft(document: Document): Failure | undefined {
  const howToKeep = document.row.active ? 'Publish it' : 'Save it as a version';
  return hasDraftedVersion(document)
    ? fail('conflict', `There is a draft. ${howToKeep}, or discard it, first.`)
    : undefined;
}
