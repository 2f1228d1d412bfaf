'use client';

import { useEffect, useLayoutEffect, useRef } from 'react';

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

function isTickable(control: Control): control is HTMLInputElement {
  return control.type === 'checkbox' || control.type === 'radio';
}

/** Whether it differs from what the server sent. A colour or a range is never empty, so it may differ untouched. */
function isChanged(control: Control): boolean {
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

/** React reports a change only from the last value that was set through the element's own property. */
function replay(control: Control): void {
  if (isTickable(control)) {
    control.checked = !control.checked;
    return control.click();
  }
  if (control.type !== 'file' && !(control instanceof HTMLSelectElement)) {
    const { value } = control;
    control.value = control.defaultValue;
    Reflect.set(Object.getPrototypeOf(control) as object, 'value', value, control);
  }
  control.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Tells React of what was typed or chosen before the page's script arrived, and marks the page as ready. */
export function CatchUp(): null {
  const early = useRef<Control[]>([]);
  // Before any other component fills in a form.
  useLayoutEffect(() => {
    // After a reload or a step back, the browser may have put back values that are out of date.
    const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    if (visit?.type === 'navigate')
      early.current = [...document.querySelectorAll<Control>('input, textarea, select')].filter(isChanged);
  }, []);
  useEffect(() => {
    // Outside the effect, so that each change is rendered before the next is made, as a person's are.
    queueMicrotask(() => {
      early.current.splice(0).forEach(replay);
      document.documentElement.dataset.ready = '';
    });
  }, []);
  return null;
}
