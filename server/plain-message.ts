import escapeHtml from 'escape-html';

export interface Message {
  heading: string;
  text: string;
}

/** A page's body, showing one message. It needs no script, stylesheet or database, since any of them may have failed. */
export function plainMessage({ heading, text }: Message): string {
  return `<style>
      html { background: #faf6ef; color: #2b2520; font: 1rem/1.5 system-ui, sans-serif; text-align: center }
      main { max-width: 28rem; margin: 25vh auto 0; padding: 0 1rem }
      h1 { font: 1.875rem/1.2 Georgia, serif }
      a { display: inline-block; margin-top: 1rem; padding: 0.75rem 1.5rem; border-radius: 2rem; background: #9c3d25; color: #fff; text-decoration: none }
    </style>
    <main><h1>${escapeHtml(heading)}</h1><p>${escapeHtml(text)}</p><a href="/">Go to the home page</a></main>`;
}

/** A whole HTML document that shows one message. */
export function plainPage(message: Message): string {
  return `<!doctype html><html lang="en-GB"><meta name="viewport" content="width=device-width"><title>${escapeHtml(message.heading)}</title>${plainMessage(message)}`;
}
