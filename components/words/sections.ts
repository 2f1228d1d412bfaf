import type { Section } from '@/domain/messages/keys';

/** What the browser says wherever options can be chosen, since it checks and prices them itself. */
export const OPTION_SECTIONS: Section[] = ['options', 'optionErrors', 'measures', 'pricing'];

/** What the browser says wherever stored lines are reviewed and edited. */
export const LINE_SECTIONS: Section[] = [...OPTION_SECTIONS, 'basket', 'basketEdits', 'drift'];
