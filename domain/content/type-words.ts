import { message, type Phrase } from '../shared/phrase';
import type { ContentField, TypeInfo } from './fields';

/** What shoppers read in place of the English in a type's definition, which is what staff read. */
interface TypeWords {
  name: Phrase;
  plural: Phrase;
  /** The labels of the fields that its page lists, by the field's name. */
  labels?: Partial<Record<string, Phrase>>;
  /** The choices of its `select` fields, by what is stored. */
  choices?: Partial<Record<string, Phrase>>;
}

/** A type that is not here is shown in its definition's words, in every language. */
const typeWords: Partial<Record<string, TypeWords>> = {
  product: { name: message('contentTypes.product'), plural: message('contentTypes.products') },
  category: { name: message('contentTypes.category'), plural: message('contentTypes.categories') },
  page: { name: message('contentTypes.page'), plural: message('contentTypes.pages') },
  post: { name: message('contentTypes.post'), plural: message('contentTypes.posts') },
  news: { name: message('contentTypes.newsArticle'), plural: message('contentTypes.news') },
  event: { name: message('contentTypes.event'), plural: message('contentTypes.events') },
  download: { name: message('contentTypes.download'), plural: message('contentTypes.downloads') },
  job: {
    name: message('contentTypes.job'),
    plural: message('contentTypes.jobs'),
    labels: {
      location: message('jobs.location'),
      salary: message('jobs.salary'),
      employmentType: message('jobs.type'),
      startDate: message('jobs.startDate'),
      deadline: message('jobs.deadline'),
    },
    choices: {
      'Full time': message('jobs.fullTime'),
      'Part time': message('jobs.partTime'),
      Contract: message('jobs.contract'),
      Temporary: message('jobs.temporary'),
      Apprenticeship: message('jobs.apprenticeship'),
    },
  },
  'gallery-image': {
    name: message('contentTypes.galleryImage'),
    plural: message('contentTypes.gallery'),
    labels: {
      location: message('gallery.location'),
      takenOn: message('gallery.takenOn'),
      camera: message('gallery.camera'),
      lens: message('gallery.lens'),
      exposure: message('gallery.exposure'),
    },
  },
};

export function shownName({ type, name }: Pick<TypeInfo, 'type' | 'name'>): Phrase {
  return typeWords[type]?.name ?? name;
}

export function shownPlural({ type, plural }: Pick<TypeInfo, 'type' | 'plural'>): Phrase {
  return typeWords[type]?.plural ?? plural;
}

export function shownLabel(type: string, { name, label }: ContentField): Phrase {
  return typeWords[type]?.labels?.[name] ?? label;
}

export function shownChoice(type: string, choice: string): Phrase {
  return typeWords[type]?.choices?.[choice] ?? choice;
}
