/** Opens every closed `<details>` around an element. */
export function reveal(element: Element): void {
  const section = element.closest<HTMLDetailsElement>('details:not([open])');
  if (!section) return;
  section.open = true;
  reveal(section);
}

/** Focuses the first invalid field, and opens any section that hides it. */
export function focusInvalid(form: HTMLElement | null): void {
  const field = form?.querySelector<HTMLElement>(
    '[aria-invalid="true"], [data-invalid] input:not([type="hidden"])',
  );
  if (!field) return;
  reveal(field);
  field.focus({ preventScroll: true });
  field.scrollIntoView({ block: 'center' });
}
