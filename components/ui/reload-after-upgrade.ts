import { message, type Phrase } from '@/domain/shared/phrase';
import { isChanged, isTickable, replay, type Control } from './early-input';
import { reveal } from './focus-invalid';
import { isReactField, isSecretField } from './form-state';
import { readFromTab, saveInTab } from './tab-storage';

// A page from before an upgrade names server actions that no longer exist, so nothing that it sends can succeed.
// The page is reloaded, and what was typed in its forms is restored.

const KEY = 'typed-before-upgrade';
/** The shortest time between two reloads. Without it, a page that autosaves could reload for ever. */
const RELOAD_PAUSE_MS = 5_000;

/** A control's value, with enough to find the control again in a new page. */
export interface TypedField {
  name: string;
  /** The hidden fields of the control's form, which tell apart similar forms such as those of a basket's lines. */
  hiddenFields: string;
  /** The control's position among the controls with the same name and hidden fields. */
  index: number;
  /** Whether no other control on the page has the same name. */
  isUnique: boolean;
  value: string;
  checked: boolean;
}

/** React keeps a controlled input's default equal to its value, so only an event shows that it was typed in. */
const touched = new WeakSet<EventTarget>();
let restoredAt = -Infinity;
let reloading = false;

export function markTouched({ target }: Event): void {
  if (target) touched.add(target);
}

export function isReloading(): boolean {
  return reloading;
}

function formControls(): Control[] {
  return [...document.querySelectorAll<Control>('form :is(input, textarea, select)')].filter(
    ({ type, name }) => !['hidden', 'file', 'password'].includes(type) && !isSecretField(name),
  );
}

function nameOf(control: Control): string {
  const name = control.name || control.labels?.[0]?.textContent;
  return JSON.stringify([name, control.type, isTickable(control) && control.value]);
}

function hiddenFieldsOf({ form }: Control): string {
  const inputs = form?.querySelectorAll<HTMLInputElement>('input[type=hidden]') ?? [];
  return JSON.stringify(
    [...inputs].filter(({ name }) => !isReactField(name)).map(({ name, value }) => [name, value]),
  );
}

function controlsNamed(name: string): Control[] {
  return formControls().filter((control) => nameOf(control) === name);
}

/** Records every field of the form that is being sent, and the changed fields of the page's other forms. */
export function recordTyping(sentForm?: HTMLFormElement): TypedField[] {
  const fields = formControls().map((control) => ({ control, name: nameOf(control) }));
  return fields
    .filter(({ control }) => control.form === sentForm || touched.has(control) || isChanged(control))
    .map(({ control, name }) => {
      const sameName = fields.filter((other) => other.name === name).map((other) => other.control);
      const hiddenFields = hiddenFieldsOf(control);
      return {
        name,
        hiddenFields,
        index: sameName.filter((other) => hiddenFieldsOf(other) === hiddenFields).indexOf(control),
        isUnique: sameName.length === 1,
        value: control.value,
        checked: isTickable(control) && control.checked,
      };
    });
}

/** Reloads the page unless that would lose what was typed, and returns the message to show. */
export function reloadAfterUpgrade(fields: TypedField[] = recordTyping()): Phrase {
  if (!reloading && performance.now() - restoredAt > RELOAD_PAUSE_MS) {
    saveInTab(KEY, { path: location.pathname, fields });
    reloading = readFromTab(KEY) !== undefined;
    if (reloading) location.reload();
  }
  return message(reloading ? 'forms.updatedAndReloading' : 'forms.updatedAndNotSaved');
}

function locate({ name, hiddenFields, index, isUnique }: TypedField): Control | undefined {
  const sameName = controlsNamed(name);
  if (isUnique && sameName.length === 1) return sameName[0];
  return sameName.filter((control) => hiddenFieldsOf(control) === hiddenFields)[index];
}

function differs(control: Control, { value, checked }: TypedField): boolean {
  if (control instanceof HTMLSelectElement && ![...control.options].some((option) => option.value === value))
    return false;
  if (!isTickable(control)) return control.value !== value;
  // A radio button is cleared by choosing another.
  return control.checked !== checked && (checked || control.type === 'checkbox');
}

/** Restores the fields that were recorded before a reload. Returns whether there was such a reload. */
export async function restoreTyping(): Promise<boolean> {
  const saved = readFromTab<{ path: string; fields: TypedField[] }>(KEY);
  saveInTab(KEY, undefined);
  if (saved?.path !== location.pathname) return false;
  restoredAt = performance.now();
  // Each control is looked up only when its turn comes, since restoring one field may make the next one appear.
  for (const field of saved.fields) {
    const control = locate(field);
    if (!control || !differs(control, field)) continue;
    reveal(control);
    await replay({ control, form: control.form, value: field.value, checked: field.checked });
  }
  return true;
}
