import type { ReactNode } from 'react';
import { securities, type MailAccount, type Preset } from '@/domain/mail/mail-server';
import { FormSelect, FormText } from '../../ui/action-form';
import { PresetSelect } from './preset-select';

interface AccountFieldsProps {
  saved?: MailAccount & { savedAt: Date };
  presets: Preset[];
  /** The usual port for SSL/TLS. */
  port: number;
}

/** The fields that sending and collecting share, for a grid of two columns. */
export function AccountFields({ saved, presets, port }: AccountFieldsProps): ReactNode {
  return (
    <>
      <PresetSelect presets={presets} host={saved?.host} />
      <FormText
        label="Server"
        name="host"
        defaultValue={saved?.host}
        placeholder="mail.example.com"
        autoCapitalize="none"
        spellCheck={false}
      />
      <FormText label="Port" name="port" inputMode="numeric" defaultValue={saved?.port ?? port} />
      <FormSelect
        label="Encryption"
        name="security"
        defaultValue={saved?.security ?? 'tls'}
        choices={Object.entries(securities)}
      />
      <FormText
        label="User name"
        help="Often your whole e-mail address."
        name="username"
        defaultValue={saved?.username}
        required={false}
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
      />
      <FormText
        // The key empties the field once the password has been saved.
        key={saved?.savedAt.getTime()}
        label="Password"
        help={
          saved?.username ? 'Leave it empty to keep the saved one.' : 'Many providers want an app password.'
        }
        name="password"
        type="password"
        required={false}
        autoComplete="new-password"
      />
    </>
  );
}
