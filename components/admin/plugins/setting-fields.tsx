import type { ReactNode } from 'react';
import {
  clearName,
  inputName,
  showSetting,
  type SettingField,
  type SettingsView,
} from '@/domain/plugins/fields';
import { FormArea, FormCheck, FormSelect, FormText } from '../../ui/action-form';
import { Notice } from '../../ui/notice';

interface FieldsProps {
  view: SettingsView;
  currency: string;
}

function Setting({ field, view, currency }: FieldsProps & { field: SettingField }): ReactNode {
  const { key, label, help, control, choices = [], isRequired, initial } = field;
  const isOptional = !isRequired && initial === undefined;
  const named = { label, help, name: inputName(field) };
  const filled = {
    ...named,
    aside: isOptional ? 'Optional' : undefined,
    required: isRequired,
    defaultValue: showSetting(field, view.values[key], currency),
  };
  const isStored = view.storedSecrets.includes(key);
  switch (control) {
    case 'tick':
      return <FormCheck {...named} defaultChecked={view.values[key] === true} className="col-span-full" />;
    case 'choice':
      return (
        <FormSelect
          {...filled}
          choices={[...(isOptional ? [''] : []), ...choices].map((each) => [each, each])}
        />
      );
    case 'text':
      return <FormArea {...filled} className="col-span-full" />;
    case 'money':
      return <FormText {...filled} aside={currency} inputMode="decimal" />;
    case 'number':
      return <FormText {...filled} inputMode="decimal" />;
    case 'line':
      return <FormText {...filled} />;
    case 'secret':
      return (
        <div className="space-y-2">
          <FormText
            {...filled}
            type="password"
            autoComplete="off"
            required={isRequired && !isStored}
            help={[help, isStored ? 'One is stored. Leave this empty to keep it.' : 'It is stored encrypted.']
              .filter(Boolean)
              .join(' ')}
          />
          {isStored && !isRequired && <FormCheck label="Remove the stored one" name={clearName(field)} />}
        </div>
      );
  }
}

/** A plug-in's problem, if it has one, and a field for each of its settings. They go in a form that is a grid. */
export function SettingFields(props: FieldsProps): ReactNode {
  const { problem, fields } = props.view;
  return (
    <>
      {problem && (
        <Notice tone="bad" className="col-span-full">
          {problem}
        </Notice>
      )}
      {fields.map((field) => (
        <Setting key={field.key} {...props} field={field} />
      ))}
    </>
  );
}
