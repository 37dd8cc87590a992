// A plan's warnings in exported tables.
import { isUrgent, warningsOfJob, type Warning } from '../../../../solver/describe/index.ts';
import { phrase, say, translate, type Language } from '../../../../solver/model/phrase.ts';
import type { Spreadsheet } from '../../../files/write/spreadsheet.ts';
import type { OfPlan, Planned } from './planned.ts';
import { tabulate, words, type Column } from './words.ts';

const WARNING = phrase('Warning');

export const warningInFull = ({ title, text }: Warning, language: Language): string =>
  translate(language, '{place}: {cause}', { place: title, cause: text });

/**
 * A list may be used without the rest of its workbook, or as CSV. So its first row holds all the warnings in full, and
 * every other row the titles of the urgent ones.
 */
export function warningColumn<Row extends OfPlan>(
  rows: readonly Row[],
  warnings: readonly Warning[],
  language: Language,
): Column<Row> {
  const inFull = warnings.map((warning) => warningInFull(warning, language)).join(' ');
  const urgent = warnings.filter(isUrgent);
  const titlesFor = ({ id }: Planned): string =>
    [...new Set(warningsOfJob(urgent, id).map(({ title }) => say(title, language)))].join(' · ');
  return [WARNING, (row) => (row === rows[0] ? inFull : titlesFor(row.source)) || undefined];
}

export const warningTable = (
  warnings: readonly Warning[],
  jobs: readonly Planned[],
  language: Language,
): Spreadsheet =>
  tabulate(
    phrase('Warnings'),
    warnings,
    [
      [WARNING, ({ title }) => title],
      [words.material, ({ job }) => jobs.find(({ id }) => id === job)?.material.name],
      [phrase('Note'), ({ text }) => text],
    ],
    language,
  );
