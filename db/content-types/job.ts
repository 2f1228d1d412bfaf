import { date, pgTable } from 'drizzle-orm/pg-core';
import { detailLine } from '@/db/content-types/definition';
import { shownChoice } from '@/domain/content/type-words';
import { addDays, instantIn } from '@/domain/shared/dates';
import { versionKey } from '../schema/content';
import { words, type ContentDefinition } from './definition';

export const jobVersions = pgTable('job_versions', {
  versionId: versionKey(),
  location: words(),
  salary: words(),
  employmentType: words(),
  startDate: date(),
  deadline: date(),
});

/** Maps each choice to schema.org's name for it. */
const employmentTypes: Record<string, string> = {
  'Full time': 'FULL_TIME',
  'Part time': 'PART_TIME',
  Contract: 'CONTRACTOR',
  Temporary: 'TEMPORARY',
  Apprenticeship: 'INTERN',
};

export const jobType: ContentDefinition<typeof jobVersions> = {
  info: {
    type: 'job',
    name: 'Job vacancy',
    plural: 'Jobs',
    prefix: '/jobs',
    layout: 'rows',
    fields: [
      { name: 'location', label: 'Location', kind: 'text', required: true },
      { name: 'salary', label: 'Salary', kind: 'text' },
      {
        name: 'employmentType',
        label: 'Type',
        kind: 'select',
        choices: Object.keys(employmentTypes),
        required: true,
      },
      { name: 'startDate', label: 'Start date', kind: 'date' },
      { name: 'deadline', label: 'Apply by', kind: 'date' },
    ],
  },
  table: jobVersions,
  facts: ({ location, salary, employmentType, deadline }, { timeZone }) => ({
    detail: detailLine(shownChoice('job', employmentType), location, salary),
    closesAt: deadline ? instantIn(timeZone, addDays(deadline, 1), '00:00') : undefined,
  }),
  jsonLd: ({ values, facts, publishedAt }, { shop, url }) => ({
    '@type': 'JobPosting',
    title: values.name,
    description: values.body || values.summary,
    datePosted: publishedAt,
    validThrough: facts.closesAt,
    jobStartDate: values.startDate ?? undefined,
    employmentType: employmentTypes[values.employmentType],
    hiringOrganization: { '@type': 'Organization', name: shop.name, url: url('/') },
    jobLocation: {
      '@type': 'Place',
      address: { '@type': 'PostalAddress', addressLocality: values.location, addressCountry: shop.country },
    },
  }),
};
