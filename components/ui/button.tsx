import type { ComponentProps, ReactNode } from 'react';
import { Link } from './link';

const solid = 'min-h-11 rounded-full px-6 py-2 font-semibold';

const looks = {
  primary: `${solid} bg-accent text-white hover:bg-accent-deep`,
  secondary: `${solid} border border-edge bg-white hover:border-ink`,
  quiet: 'link min-h-11 min-w-11 text-sm font-medium',
};

type Look = keyof typeof looks;

export function buttonClass(look: Look = 'primary', extra = ''): string {
  return `inline-flex items-center justify-center gap-2 text-center transition-colors aria-disabled:cursor-not-allowed aria-disabled:opacity-60 ${looks[look]} ${extra}`;
}

interface ButtonProps extends ComponentProps<'button'> {
  look?: Look;
  /** Shows that the button's work is under way, without taking the focus from it. */
  busy?: boolean;
}

export function Button({ look, busy, className, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button aria-disabled={busy || undefined} {...rest} className={buttonClass(look, className)}>
      {busy && <Spinner />}
      {children}
    </button>
  );
}

export function ButtonLink({
  look,
  className,
  ...rest
}: ComponentProps<typeof Link> & { look?: Look }): ReactNode {
  return <Link {...rest} className={buttonClass(look, className)} />;
}

export function Spinner(): ReactNode {
  return (
    <span
      aria-hidden
      className="size-4 shrink-0 animate-spin rounded-full border-2 border-current border-e-transparent"
    />
  );
}
