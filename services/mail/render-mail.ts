import escapeHtml from 'escape-html';
import { directionOf } from '@/domain/languages/language';
import { wordMail, type Mail } from '@/domain/mail/mail';
import { english } from '@/domain/words/english';
import type { Translator } from '@/domain/words/translator';
import { absoluteUrl } from '@/infrastructure/environment';

function textToHtml(text: string): string {
  return escapeHtml(text).replaceAll('\n', '<br>');
}

function blockHtml(block: Mail<string>['blocks'][number]): string {
  if (typeof block === 'string') return `<p>${textToHtml(block)}</p>`;
  return `<p style="border-top:1px solid #e2d8c8;padding-top:16px"><strong>${textToHtml(block.heading)}</strong><br>${textToHtml(block.lines.join('\n'))}</p>`;
}

/** A message's plain text and HTML. Styles are inline, since mail programs drop style sheets. */
export function renderMail(
  mail: Mail,
  shopName: string,
  t: Translator = english(),
): { text: string; html: string } {
  const { subject, blocks, action, links = [] } = wordMail(t, mail);
  const url = action && absoluteUrl(action.path);
  const paragraphs = blocks.map((block) =>
    typeof block === 'string' ? block : [block.heading, ...block.lines].join('\n'),
  );
  const button = url
    ? `<p style="margin:28px 0 0"><a href="${escapeHtml(url)}" style="display:inline-block;padding:12px 24px;border-radius:24px;background:#9c3d25;color:#fff;font-weight:600;text-decoration:none">${textToHtml(action.label)}</a></p>`
    : '';
  const footer = links.map(
    ({ label, path }) =>
      `<a href="${escapeHtml(absoluteUrl(path))}" style="color:#675c51">${textToHtml(label)}</a>`,
  );
  const linkLines = [...(action ? [action] : []), ...links].map(
    ({ label, path }) => `${label}: ${absoluteUrl(path)}`,
  );
  return {
    text: [...paragraphs, linkLines.join('\n'), shopName].filter(Boolean).join('\n\n'),
    html: `<!doctype html><html lang="${t.language}" dir="${directionOf(t.language)}"><body style="margin:0;padding:24px;background:#faf6ef;color:#2b2520;font:16px/1.5 system-ui,sans-serif">
<div style="max-width:560px;margin:auto"><p style="font:24px Georgia,serif">${textToHtml(shopName)}</p>
<div style="padding:28px;border-radius:12px;background:#fff"><h1 style="margin-top:0;font:26px Georgia,serif">${textToHtml(subject)}</h1>
${blocks.map(blockHtml).join('\n')}${button}</div>
<p style="font-size:14px">${footer.join(' · ')}</p></div></body></html>`,
  };
}
