import type { ReactNode } from 'react';
import { englishName } from '@/domain/languages/language';
import { commonLanguages } from '@/domain/languages/tags';
import { hasBuiltInWords } from '@/domain/words/built-in';
import { ActionForm, FormMessages, FormSelect, FormText, Submit } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { Choice } from '../../ui/choices';
import type { FormAction } from '../../ui/form-state';

/** Those with built-in words come first. */
function choicesBesides(tags: string[]): Choice[] {
  const offered = commonLanguages().filter((tag) => !tags.includes(tag));
  return [
    ['', 'Choose…'],
    ...offered.filter(hasBuiltInWords).map((tag): Choice => [tag, `${englishName(tag)}: words built in`]),
    ...offered.filter((tag) => !hasBuiltInWords(tag)).map((tag): Choice => [tag, englishName(tag)]),
  ];
}

export function NewLanguageCard({ tags, add }: { tags: string[]; add: FormAction }): ReactNode {
  const [only] = tags.length === 1 ? tags : [];
  return (
    <Card
      heading="Add a language"
      intro="Shoppers can choose it at once, and see your first language wherever there is no translation yet. Built-in translations are model-made and unreviewed, so have a speaker read them."
      className="in-data-read-only:hidden"
    >
      <ActionForm action={add} resets className="space-y-4">
        <div className="grid gap-4 sm:grid-cols-2">
          <FormSelect label="Language" name="listed" choices={choicesBesides(tags)} />
          <FormText
            label="Or its code"
            name="code"
            required={false}
            help="For one that is not listed, such as de-CH."
          />
        </div>
        <FormMessages />
        <div className="flex flex-wrap gap-3">
          <Submit>Add language</Submit>
          {only && (
            <Submit look="secondary" name="step" value="replace">
              Use it instead of {englishName(only)}
            </Submit>
          )}
        </div>
      </ActionForm>
    </Card>
  );
}
