// React does not see what was typed before the page's script arrived, and its next render may overwrite it. A form whose
// state follows its inputs opts in with `data-replay-input`, and has that input replayed. Other forms are left alone.

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export function isTickable(control: Control): control is HTMLInputElement {
  return control.type === 'checkbox' || control.type === 'radio';
}

/** Whether a control differs from what the server sent. Colour and range inputs are ignored, as they can differ untouched. */
export function isChanged(control: Control): boolean {
  if (control instanceof HTMLSelectElement) {
    const options = [...control.options];
    const sent = options.find(({ defaultSelected }) => defaultSelected);
    return sent ? !sent.selected : control.selectedIndex > 0;
  }
  if (isTickable(control))
    return control.checked !== control.defaultChecked && (control.checked || control.type === 'checkbox');
  const [now, sent] = [control.value, control.defaultValue].map((text) => text.replace(/[\r\n]/g, ''));
  return now !== sent && !['color', 'range'].includes(control.type);
}

/** A copy of a control's state, since rendering may reset the control or replace it. */
export interface EarlyInput {
  control: Control;
  form: HTMLFormElement | null;
  value: string;
  checked: boolean;
}

/** The attribute covers the whole form that it is on or in. Outside a form, it covers its own element's contents. */
function optedInControls(): Control[] {
  const scopes = [...document.querySelectorAll('[data-replay-input]')].map(
    (marked) => marked.closest('form') ?? marked,
  );
  const controls = scopes.flatMap((scope) => [...scope.querySelectorAll<Control>('input, textarea, select')]);
  return [...new Set(controls)];
}

/** Finds what was typed or chosen before the page's script arrived, in the forms that have opted in. */
export function findEarlyInput(): EarlyInput[] {
  // After the Back button, the browser may have restored values that are out of date.
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (visit?.type === 'back_forward') return [];
  return optedInControls()
    .filter(isChanged)
    .map((control) => ({
      control,
      form: control.form,
      value: control.value,
      checked: isTickable(control) && control.checked,
    }));
}

function locate({ control, form, value }: EarlyInput): Control | undefined {
  if (control.isConnected) return control;
  return ([...(form?.elements ?? [])] as Control[]).find(
    (other) =>
      control.name &&
      other.name === control.name &&
      other.type === control.type &&
      (!isTickable(other) || other.value === value),
  );
}

/** Makes the change again, with the events that React listens for. */
export async function replay(input: EarlyInput): Promise<void> {
  const control = locate(input);
  if (!control) return;
  if (isTickable(control)) {
    control.checked = !input.checked;
    return control.click();
  }
  if (control instanceof HTMLSelectElement) control.value = input.value;
  else if (control.type !== 'file') {
    // React wraps the element's `value` setter and ignores a change event for a value that it saw being set. It has no
    // API for this, so the prototype's setter is used. e2e/journeys/slow-connection.spec.ts fails if that stops working.
    control.value = control.defaultValue;
    Reflect.set(Object.getPrototypeOf(control) as object, 'value', input.value, control);
  }
  control.dispatchEvent(new Event('change', { bubbles: true }));
  // React renders the change in a microtask, and some controls save when they lose the focus.
  await Promise.resolve();
  if (control !== document.activeElement)
    control.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
}
