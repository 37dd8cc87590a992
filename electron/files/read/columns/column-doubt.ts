// A question about one column, whose answers are whole lists of columns.
import { phrase, type Phrase } from '../../../../solver/model/phrase.ts';
import type { Columns, Field, Question } from '../../reading.ts';

/** In the form that `--columns` takes. */
export const columnsText = (fields: Columns): string => fields.map((field) => field ?? '-').join(',');

/** Asks whether a column has this meaning. `label` is the text of the answer yes. */
export function columnDoubt(
  cause: Phrase,
  fields: Columns,
  column: number,
  field: Field,
  label: Phrase,
): Question {
  const changed = fields.map((old, at) => (at === column ? field : old === field ? null : old));
  return {
    option: 'columns',
    cause,
    choices: [
      { value: columnsText(changed), label },
      { value: columnsText(fields), label: phrase('It is not') },
    ],
  };
}
