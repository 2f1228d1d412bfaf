export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export function isTickable(control: Control): control is HTMLInputElement {
  return control.type === 'checkbox' || control.type === 'radio';
}

/** Whether it differs from what the server sent. A colour or a range is never empty, so it may differ untouched. */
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

/** A control as someone left it. Rendering may reset it, or put another in its place. */
export interface EarlyInput {
  control: Control;
  form: HTMLFormElement | null;
  value: string;
  checked: boolean;
}

/** What was typed or chosen before the page's script arrived. */
export function findEarlyInput(): EarlyInput[] {
  // After a step back, the browser may have put back values that are out of date.
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (visit?.type === 'back_forward') return [];
  return [...document.querySelectorAll<Control>('input, textarea, select')]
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
    // React reports a change only from the last value that was set through the element's own property.
    control.value = control.defaultValue;
    Reflect.set(Object.getPrototypeOf(control) as object, 'value', input.value, control);
  }
  control.dispatchEvent(new Event('change', { bubbles: true }));
  // React renders the change in a microtask, and some controls save when they are left.
  await Promise.resolve();
  if (control !== document.activeElement)
    control.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
}
