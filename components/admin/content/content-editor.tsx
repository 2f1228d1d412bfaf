'use client';

import { useEffect, useRef, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Editable } from '@/domain/content/editing';
import {
  access,
  leadFields,
  searchEngineFields,
  settingFields,
  type ContentField,
  type TypeInfo,
} from '@/domain/content/fields';
import type { MediaItem } from '@/domain/media/media';
import { pick } from '@/domain/shared/pick';
import { Card } from '../../ui/card';
import { ConflictPanel } from './conflict-panel';
import { DocumentActions, type RunCommand } from './document-actions';
import { EditorToolsContext, type EditorTools } from './editor-tools';
import { FieldInput } from './field-input';
import { PublishBar } from './publish-bar';
import { useDocument, type DocumentStore } from './use-document';
import { WeightField, type StoredWeight } from './weight-field';

const WIDE_KINDS: ContentField['kind'][] = ['longText', 'richText', 'image', 'images', 'file'];

interface ContentEditorProps {
  initial: Editable;
  tools: EditorTools;
  types: TypeInfo[];
  timeZone: string;
  /** How many descendants a page or category has. */
  below?: number;
  /** The names of the settings to hide, because the shop has switched their feature off. */
  hidden: string[];
  store: DocumentStore;
  run: RunCommand;
}

function explainInheritance(restrictedAbove: string[], inherits: boolean): string {
  const names = new Intl.ListFormat('en-GB').format(restrictedAbove.map((name) => `“${name}”`));
  return inherits
    ? `Only those who may see ${names} can see this, whatever is chosen here.`
    : `People who may not see ${names} can still see this, if its own setting lets them.`;
}

/** The editing form for content of any type, built from the type's fields. */
export function ContentEditor({
  initial,
  tools,
  types,
  timeZone,
  below,
  hidden,
  store,
  run,
}: ContentEditorProps): ReactNode {
  const t = useTranslator();
  const control = useDocument(initial, store);
  const { saved, edits, unsavable, resetCount, problem, theirs, edit } = control;
  const { info } = saved;
  const values = { ...saved.values, ...edits };

  // The first invalid field is scrolled to but not focused, since an autosave can be refused while the editor is typing elsewhere.
  const element = useRef<HTMLDivElement>(null);
  const refused = Boolean(problem?.fields);
  useEffect(() => {
    element.current?.querySelector('[aria-invalid], [data-invalid]')?.scrollIntoView({ block: 'nearest' });
  }, [refused]);

  /** If the type has a camera field, picking a picture fills in the fields that its EXIF data has. */
  function cameraValues(picked?: MediaItem): object {
    if (!picked || !info.fields.some(({ name }) => name === 'camera')) return {};
    return Object.fromEntries(
      Object.entries(picked.camera).filter(([name, value]) => value !== undefined && !hidden.includes(name)),
    );
  }

  const isShown = ({ name, kind, elsewhere }: ContentField): boolean =>
    !elsewhere &&
    kind !== 'typedWeight' &&
    !hidden.includes(name) &&
    (name !== 'groupIds' || values.access === access.groups) &&
    (name !== 'inheritsAccess' || saved.restrictedAbove.length > 0) &&
    (name !== 'inMenu' || Boolean(info.hierarchical));

  const renderFields = (fields: ContentField[], columns = ''): ReactNode => (
    <div className={`grid items-start gap-4 ${columns}`}>
      {fields.filter(isShown).map((definition) => {
        const { name, label, kind } = definition;
        const error = t.say(unsavable[name] ?? problem?.fields?.[name]);
        if (kind === 'weight') {
          const weight = pick(values, ['weightGrams', 'typedWeight']) as StoredWeight;
          return <WeightField key={`${name} ${resetCount}`} {...weight} error={error} onChange={edit} />;
        }
        const help =
          name === 'inheritsAccess'
            ? explainInheritance(saved.restrictedAbove, Boolean(values.inheritsAccess))
            : definition.help;
        return (
          <div key={`${name} ${resetCount}`} className={WIDE_KINDS.includes(kind) ? 'col-span-full' : ''}>
            <FieldInput
              definition={definition}
              field={{ label, help, error }}
              value={values[name]}
              onChange={(value, picked) => edit({ [name]: value, ...cameraValues(picked) })}
            />
          </div>
        );
      })}
    </div>
  );

  return (
    <EditorToolsContext value={tools}>
      <div data-replay-input ref={element}>
        {theirs && <ConflictPanel control={control} theirs={theirs} />}
        <div className="grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_21rem]">
          <div className="space-y-6">
            <Card>{renderFields(leadFields)}</Card>
            <Card heading={info.name}>{renderFields(info.fields, 'sm:grid-cols-2')}</Card>
            <Card heading="Search engines">{renderFields(searchEngineFields, 'sm:grid-cols-2')}</Card>
          </div>
          <div className="space-y-6">
            <Card
              heading="Settings"
              intro={
                saved.active && !saved.deleted ? (
                  <a href={saved.url} target="_blank" className="link">
                    {decodeURI(saved.url)}
                  </a>
                ) : (
                  decodeURI(saved.url)
                )
              }
            >
              {renderFields(settingFields)}
            </Card>
            <DocumentActions control={control} types={types} below={below} run={run} />
          </div>
        </div>
        <PublishBar control={control} timeZone={timeZone} />
      </div>
    </EditorToolsContext>
  );
}
