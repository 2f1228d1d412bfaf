import { hasDraftedVersion, type Document } from '@/db/repositories/content/documents';
import { checkComplete } from '@/domain/content/check-document';
import { fail, invalid, type Failure } from '@/domain/shared/result';

export function refuseIncomplete({
  definition,
  values,
}: Pick<Document, 'definition' | 'values'>): Failure | undefined {
  const errors = { ...definition.check?.(values), ...checkComplete(definition.info, values) };
  return Object.keys(errors).length > 0 ? invalid(errors) : undefined;
}

/** For steps that make a version of their own, which the draft would then hide or be lost under. */
export function refuseOverDraft(document: Document): Failure | undefined {
  const keepIt = document.row.active ? 'Publish it' : 'Save it as a version';
  return hasDraftedVersion(document)
    ? fail('conflict', `There is a draft. ${keepIt}, or discard it, first.`)
    : undefined;
}
