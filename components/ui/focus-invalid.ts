/** Takes the shopper to the first field that is marked wrong, opening any section that hides it. */
export function focusInvalid(form: HTMLElement | null): void {
  const field = form?.querySelector<HTMLElement>(
    '[aria-invalid="true"], [data-invalid] input:not([type="hidden"])',
  );
  if (!field) return;
  for (
    let section = field.closest('details');
    section;
    section = section.parentElement?.closest('details') ?? null
  )
    section.open = true;
  field.focus({ preventScroll: true });
  field.scrollIntoView({ block: 'center' });
}
