import { checkCatalogue } from '@/domain/catalogue/check-catalogue';
import { catalogue as schema, cataloguePage, type Catalogue } from '@/domain/catalogue/schema';
import { fault, type Fault } from '@/domain/shared/faults';
import { limits } from '@/domain/shared/limits';
import { ok, type Result } from '@/domain/shared/result';
import { sanitiseHtml } from '../../content/html/sanitise-html';
import { childOf, describeFault } from './describe-fault';
import { explainIssue, messageWithLimit } from './explain-issue';
import { quote, refuse } from './refuse';

const MAX_NAMED = 5;

/**
 * Every format's data goes through this function, which applies the schema, the cross-checks and the HTML sanitiser.
 */
export function validateCatalogue(data: unknown): Result<{ catalogue: Catalogue; warnings: string[] }> {
  const parsed = schema.safeParse(data, { error: explainIssue });
  if (!parsed.success) {
    const faults = parsed.error.issues.map((issue) => schemaFault(issue.path, messageWithLimit(issue), data));
    return refuse(faults.map((found) => describeFault(found, data)));
  }

  const catalogue = parsed.data;
  const { tooLong, stripped } = sanitiseBodies(catalogue);
  const faults = [...checkCatalogue(catalogue), ...tooLong];
  if (faults.length > 0) return refuse(faults.map((found) => describeFault(found, data)));
  return ok({ catalogue, warnings: stripped.length > 0 ? [strippedWarning(stripped)] : [] });
}

/** A field's own message describes a wrong value, so it would mislead when the value is missing or null. */
function schemaFault(steps: PropertyKey[], message: string, data: unknown): Fault {
  const path = steps.filter((step) => typeof step !== 'symbol');
  const value = path.reduce(childOf, data);
  if (value === null) return fault(path, 'Cannot be null. Give a value, or leave an optional field out');
  return fault(path, value === undefined ? 'Is missing' : message);
}

/** Changes the catalogue in place, which is safe because parsing made a copy. */
function sanitiseBodies(catalogue: Catalogue): { tooLong: Fault[]; stripped: string[] } {
  const tooLong: Fault[] = [];
  const stripped: string[] = [];
  for (const list of ['pages', 'categories', 'products'] as const) {
    for (const [index, content] of (catalogue[list] ?? []).entries()) {
      if (content.body === undefined) continue;
      const body = sanitiseHtml(content.body);
      if (countMedia(body) < countMedia(content.body)) stripped.push(content.name);
      // Escaping makes a body longer, and a stored body must still be valid when it is exported and imported again.
      if (!cataloguePage.shape.body.safeParse(body).success) {
        tooLong.push(
          fault([list, index, 'body'], `Has more than ${limits.bodyLength} characters once written as HTML`),
        );
      }
      content.body = body;
    }
  }
  return { tooLong, stripped };
}

function countMedia(html: string): number {
  return html.match(/<(?:img|iframe|video|audio|embed)\b/gi)?.length ?? 0;
}

function strippedWarning(names: string[]): string {
  const others = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '';
  const listed = names.slice(0, MAX_NAMED).map(quote).join(', ');
  return `Embedded media, or pictures on other sites, were removed from the text of ${listed}${others}.`;
}
