// A plan's warnings, as pages and labels print them.
import { isUrgent, warningsOfJob, type Warning } from '../../solver/describe/index.ts';
import { say, translate, type Language } from '../../solver/model/phrase.ts';
import type { PrintJob, PrintSource } from './source.ts';

export const warningsInFull = (warnings: readonly Warning[], language: Language): string[] =>
  warnings.map(({ title, text }) => translate(language, '{place}: {cause}', { place: title, cause: text }));

export const titlesOf = (warnings: readonly Warning[], language: Language): string =>
  [...new Set(warnings.map(({ title }) => say(title, language)))].join(' · ');

/** The warning for the header of every page of one material, or of all. It is repeated because pages get separated. */
export function pageFlag({ warnings = [], isDraft, language }: PrintSource, job?: PrintJob): string {
  const own = job ? warningsOfJob(warnings, job.id) : warnings;
  const titles = titlesOf(
    own.filter((warning) => isUrgent(warning) || warning.kind === 'waiting'),
    language,
  );
  return [isDraft && translate(language, 'DRAFT'), titles].filter(Boolean).join(' · ');
}
