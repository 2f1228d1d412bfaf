import { useId, type ReactNode } from 'react';

interface DialogProps {
  heading: string;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** A modal dialog that is open while it is rendered. The browser traps the focus in it, and closes it on Escape. */
export function Dialog({ heading, wide, onClose, children }: DialogProps): ReactNode {
  const headingId = useId();
  return (
    <dialog
      ref={(element) => {
        if (element && !element.open) element.showModal();
      }}
      onClose={onClose}
      aria-labelledby={headingId}
      className={`m-auto w-[calc(100vw-2rem)] space-y-4 rounded-2xl bg-white p-5 text-ink shadow-2xl backdrop:bg-ink/50 sm:p-6 ${wide ? 'max-w-4xl' : 'max-w-xl'}`}
    >
      <h2 id={headingId} className="text-2xl">
        {heading}
      </h2>
      {children}
    </dialog>
  );
}
