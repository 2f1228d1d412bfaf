import escapeHtml from 'escape-html';
import { directionOf, prefixOf } from '@/domain/languages/language';
import type { Phrase } from '@/domain/shared/phrase';
import type { Translator } from '@/domain/words/translator';
import { currentAudience } from '@/infrastructure/http/current-audience';

export interface Message {
  heading: Phrase;
  text: Phrase;
}

/** A page's body, showing one message. It needs no script, stylesheet or database, since any of them may have failed. */
export function plainMessage(t: Translator, { heading, text }: Message): string {
  const say = (phrase: Phrase): string => escapeHtml(t.say(phrase));
  const home = prefixOf(currentAudience().language) || '/';
  return `<style>
      html { background: #faf6ef; color: #2b2520; font: 1rem/1.5 system-ui, sans-serif; text-align: center }
      main { max-width: 28rem; margin: 25vh auto 0; padding: 0 1rem }
      h1 { font: 1.875rem/1.2 Georgia, serif }
      a { display: inline-block; margin-top: 1rem; padding: 0.75rem 1.5rem; border-radius: 2rem; background: #9c3d25; color: #fff; text-decoration: none }
    </style>
    <main><h1>${say(heading)}</h1><p>${say(text)}</p><a href="${home}">${escapeHtml(t('errorPages.goHome'))}</a></main>`;
}

/** A whole HTML document that shows one message. */
export function plainPage(t: Translator, message: Message): string {
  return `<!doctype html><html lang="${t.language}" dir="${directionOf(t.language)}"><meta name="viewport" content="width=device-width"><title>${escapeHtml(t.say(message.heading))}</title>${plainMessage(t, message)}`;
}
