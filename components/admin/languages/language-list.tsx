import type { ReactNode } from 'react';
import {
  englishName,
  languageOf,
  ownName,
  type Language,
  type LanguageSettings,
} from '@/domain/languages/language';
import { hasBuiltInWords } from '@/domain/words/built-in';
import { ActionForm, FormMessages, Submit } from '../../ui/action-form';
import { Badge } from '../../ui/badge';
import { buttonClass, ButtonLink } from '../../ui/button';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { Icon } from '../../ui/icon';

function Facts({ language: { tag, prefix, direction } }: { language: Language }): ReactNode {
  const [english, own] = [englishName(tag), ownName(tag)];
  return (
    <div className="min-w-56 flex-1">
      <h3 className="flex flex-wrap items-center gap-x-2 font-sans text-base font-semibold">
        {english}
        {own !== english && (
          <bdi lang={tag} className="font-normal text-muted">
            {own}
          </bdi>
        )}
        {!prefix && <Badge tone="good">First</Badge>}
      </h3>
      <p className="text-sm text-muted">
        At{' '}
        <a href={prefix || '/'} className="link">
          {prefix || 'the shop’s own address'}
        </a>
        . {direction === 'rtl' && 'Reads from right to left. '}
        {hasBuiltInWords(tag)
          ? 'Its words are built in.'
          : 'Buttons and mail are in English until you give it words.'}
      </p>
    </div>
  );
}

function MoveButton({
  step,
  name,
  isAtEnd,
}: {
  step: 'up' | 'down';
  name: string;
  isAtEnd: boolean;
}): ReactNode {
  return (
    <button
      name="step"
      value={step}
      aria-label={`Move ${name} ${step}`}
      aria-disabled={isAtEnd}
      className={buttonClass('quiet', '-mx-2 text-muted! aria-disabled:opacity-30!')}
    >
      <Icon name={step} className="size-4" />
    </button>
  );
}

function Steps({ tag, tags }: { tag: string; tags: string[] }): ReactNode {
  const name = englishName(tag);
  return (
    <>
      <Submit
        look="quiet"
        name="step"
        value="first"
        asks={`Make ${name} the first language? Your products and pages are not translated: what you wrote in the editor is taken to be ${name} from now on.`}
      >
        Make first
      </Submit>
      <Submit
        look="quiet"
        name="step"
        value="remove"
        asks={`Remove ${name}? Its pages will no longer be found. Its translations are kept, in case you add it again.`}
      >
        Remove
      </Submit>
      {tags.length > 2 && (
        <>
          <MoveButton step="up" name={name} isAtEnd={tag === tags[1]} />
          <MoveButton step="down" name={name} isAtEnd={tag === tags.at(-1)} />
        </>
      )}
    </>
  );
}

export function LanguageList({ shop, edit }: { shop: LanguageSettings; edit: FormAction }): ReactNode {
  return (
    <Card
      heading="Languages"
      intro="You write products and pages in the first language, and translate them into the others. Shoppers see them in this order. The admin stays in English."
    >
      <ol>
        {shop.languages.map((tag, index) => (
          <li key={tag} aria-label={englishName(tag)} className="border-t py-3 last:pb-0">
            <ActionForm action={edit} values={{ code: tag }} className="flex flex-wrap items-center gap-x-4">
              <Facts language={languageOf(shop, tag)} />
              <div className="flex flex-wrap items-center gap-x-4">
                <ButtonLink look="quiet" href={`/admin/words?language=${tag}`}>
                  Words
                </ButtonLink>
                {index > 0 && <Steps tag={tag} tags={shop.languages} />}
              </div>
              <FormMessages className="mt-2 w-full" />
            </ActionForm>
          </li>
        ))}
      </ol>
    </Card>
  );
}
