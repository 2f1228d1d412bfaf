'use client';

import { useState, useTransition, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { move } from '@/domain/catalogue/edit-offer';
import type { TypeInfo } from '@/domain/content/fields';
import { homeSections, type Appearance } from '@/domain/settings/appearance';
import type { Result } from '@/domain/shared/result';
import { same } from '@/domain/shared/same';
import { wordProblem } from '@/domain/words/word-problem';
import { Button } from '../../ui/button';
import { Card } from '../../ui/card';
import { CheckField, FieldGroup, TextField } from '../../ui/field';
import { PictureField } from '../media/picture-field';
import { attempt } from '../ui/attempt';
import { MoveButtons } from '../ui/move-buttons';
import { NumberField } from '../ui/number-field';
import { RowLink } from '../ui/table';
import { useLeaveWarning } from '../ui/use-leave-warning';
import { useUnsavedWork } from '../ui/use-unsaved-work';

type Look = Appearance & { name: string; tagline: string };

interface SectionProps {
  look: Look;
  set: (changes: Partial<Look>) => void;
  errors: Record<string, string>;
  /** The types that have a list of their own. */
  lists: TypeInfo[];
}

function toggled(items: string[], item: string, on: boolean): string[] {
  return on ? [...items, item] : items.filter((other) => other !== item);
}

function HomeSections({ look: { home }, set, lists }: SectionProps): ReactNode {
  const names: Record<string, string> = {
    ...homeSections,
    ...Object.fromEntries(lists.map(({ type, plural }) => [type, `Latest from ${plural}`])),
  };
  return (
    <ul className="divide-y">
      {[...new Set([...home, ...Object.keys(names)])].map((key) => {
        const name = names[key];
        const index = home.indexOf(key);
        return (
          name && (
            <li key={key} className="flex items-center">
              <CheckField
                label={name}
                className="flex-1"
                checked={index >= 0}
                onChange={({ target }) => set({ home: toggled(home, key, target.checked) })}
              />
              {index >= 0 && (
                <MoveButtons
                  name={name}
                  index={index}
                  count={home.length}
                  onMove={(by) => set({ home: move(home, index, by) })}
                />
              )}
            </li>
          )
        );
      })}
    </ul>
  );
}

function MenuFields({
  look: { menuCategories, menuTypes, menuLinks },
  set,
  errors,
  lists,
}: SectionProps): ReactNode {
  return (
    <div className="space-y-4">
      <NumberField
        label="Most categories to show"
        className="max-w-48"
        value={menuCategories}
        error={errors.menuCategories}
        onChange={(count) => set({ menuCategories: count })}
      />
      <FieldGroup label="Lists in the main menu" help="The footer has them all.">
        <div className="flex flex-wrap gap-x-5">
          {lists.map(({ type, plural }) => (
            <CheckField
              key={type}
              label={plural}
              checked={menuTypes.includes(type)}
              onChange={({ target }) => set({ menuTypes: toggled(menuTypes, type, target.checked) })}
            />
          ))}
        </div>
      </FieldGroup>
      {menuLinks.map((link, index) => (
        <div key={index} className="flex items-start gap-2">
          {(['name', 'url'] as const).map((part) => (
            <TextField
              key={part}
              label={part === 'name' ? 'Link name' : 'Link address'}
              className="min-w-0 flex-1"
              value={link[part]}
              error={errors[`menuLinks.${index}.${part}`]}
              onChange={({ target }) =>
                set({ menuLinks: menuLinks.with(index, { ...link, [part]: target.value }) })
              }
            />
          ))}
          <Button
            look="quiet"
            className="mt-6"
            onClick={() => set({ menuLinks: menuLinks.toSpliced(index, 1) })}
          >
            Remove
          </Button>
        </div>
      ))}
      <Button look="secondary" onClick={() => set({ menuLinks: [...menuLinks, { name: '', url: '' }] })}>
        Add a link
      </Button>
    </div>
  );
}

export function AppearanceEditor({
  initial,
  lists,
  homeUrl,
  save,
}: {
  initial: Look;
  lists: TypeInfo[];
  homeUrl: string;
  save: (look: Look) => Promise<Result<unknown>>;
}): ReactNode {
  const t = useTranslator();
  const [look, setLook] = useState(initial);
  const [answer, setAnswer] = useState<{ sent: Look; result: Result<unknown> }>();
  const [pending, startTransition] = useTransition();
  const problem = answer && !answer.result.ok ? answer.result.problem : undefined;
  const unsaved = !same(look, answer?.result.ok ? answer.sent : initial);
  useLeaveWarning(unsaved);
  useUnsavedWork('appearance', unsaved ? look : undefined, setLook);

  const section: SectionProps = {
    look,
    lists,
    errors: (problem && wordProblem(t, problem).fields) ?? {},
    set: (changes) => setLook((current) => ({ ...current, ...changes })),
  };
  const textProps = (name: 'name' | 'tagline' | 'accent' | 'paper') => ({
    value: look[name],
    error: section.errors[name],
    onChange: ({ target }: { target: { value: string } }) => section.set({ [name]: target.value }),
  });

  return (
    <div data-replay-input>
      <div className="grid items-start gap-6 lg:grid-cols-2">
        <Card heading="Name, logo and colours" className="space-y-4">
          <TextField label="Shop name" {...textProps('name')} />
          <TextField label="Tagline" {...textProps('tagline')} />
          <PictureField
            label="Logo"
            help="Shown in place of the name."
            value={look.logo}
            error={section.errors.logo}
            onChange={(logo) => section.set({ logo })}
          />
          <div className="grid grid-cols-2 gap-3">
            <TextField label="Accent colour" type="color" {...textProps('accent')} />
            <TextField label="Background" type="color" {...textProps('paper')} />
          </div>
        </Card>
        <Card
          heading="Home page"
          intro={
            <>
              Its heading, picture and text are on <RowLink href={homeUrl}>its own page</RowLink>. Below them
              come:
            </>
          }
          className="lg:row-span-2"
        >
          <HomeSections {...section} />
        </Card>
        <Card
          heading="Menu"
          intro={
            <>
              Its order comes from arranging <RowLink href="/admin/content/category/tree">categories</RowLink>{' '}
              and <RowLink href="/admin/content/page/tree">pages</RowLink>.
            </>
          }
        >
          <MenuFields {...section} />
        </Card>
      </div>
      <div className="sticky bottom-0 mt-6 flex items-center justify-end gap-4 border-t bg-paper py-3">
        <p role="status" className={`flex-1 ${problem ? 'font-medium text-bad' : 'text-muted'}`}>
          {t.say(problem?.detail) ??
            (unsaved ? 'You have unsaved changes.' : answer && 'Saved. The shop shows it now.')}
        </p>
        <Button
          busy={pending}
          onClick={() =>
            startTransition(async () => setAnswer({ sent: look, result: await attempt(save(look)) }))
          }
        >
          Save
        </Button>
      </div>
    </div>
  );
}
