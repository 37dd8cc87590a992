// Picks the rows of a file that belong to the order it revises, and what they say about that order as a whole.
import type { ImportBatch, RevisedOrder } from '../../../db/types/imports.ts';
import { phrase, verbatim } from '../../../solver/model/phrase.ts';
import { quoted } from '../read/grid.ts';
import type { Answers, Reading, Row } from '../reading.ts';
import { folded } from './groups.ts';

const MOST_CHOICES = 30;

type Owner = 'order' | 'customer';

/**
 * If the file names several orders or customers, returns the rows of the wanted one. If it is not there, this adds a
 * question.
 */
function rowsOf(
  owner: Owner,
  wanted: string,
  rows: Row[],
  answer: string | undefined,
  reading: Reading,
): Row[] {
  const byName = Map.groupBy(rows, (row) => folded(row[owner] ?? ''));
  const names = [...byName].flatMap(([name, [first]]) => (name ? first[owner]! : []));
  if (names.length <= 1) return rows;
  const own = [wanted, answer ?? ''].map((name) => name && byName.get(folded(name))).find(Boolean);
  if (own) return own;
  reading.questions.push({
    option: 'order',
    cause: phrase('The file holds several orders. Which of them is the revision?'),
    choices: names.slice(0, MOST_CHOICES).map((name) => ({ value: name, label: verbatim(name) })),
  });
  return [];
}

/** Moves the rows of other orders to the skipped ones. */
export function keepRevisedRows(reading: Reading, revised: RevisedOrder, answers: Answers = {}): void {
  const { reference, customer, due, otherDues } = revised;
  const ofOrder = rowsOf('order', reference, reading.rows, answers.order, reading);
  // Rows with one order number are one order, unless the shop has several orders with that number.
  const isSplit = revised.hasNamesakes || !ofOrder.some(({ order }) => order);
  const ofCustomer = isSplit ? rowsOf('customer', customer, ofOrder, answers.order, reading) : ofOrder;
  const onTime = ofCustomer.filter((row) => !row.due || row.due === due || !otherDues.includes(row.due));
  const own = new Set(onTime.length > 0 ? onTime : ofCustomer);
  const names = new Set([...own].map(({ order }) => folded(order ?? '')));

  const reason = phrase('It belongs to another order than {reference}.', { reference });
  const unassigned = phrase('It names no order, while the file holds several.');
  for (const skipped of reading.skipped)
    if (skipped.unread?.order && !names.has(folded(skipped.unread.order))) delete skipped.unread;
  for (const row of reading.rows.filter((one) => !own.has(one))) {
    const { line, file, name, mark } = row;
    const isUnassigned = !row.order && !names.has('');
    reading.skipped.push(
      isUnassigned ? { line, file, reason: unassigned, unread: { name, mark } } : { line, file, reason },
    );
  }
  reading.rows = [...own];
  const other = reading.rows.find(({ order }) => order && folded(order) !== folded(reference))?.order;
  if (other) reading.notes.push(phrase('The file calls this order {name}.', { name: quoted(other) }));
}

/** The skipped rows that may be wanted parts, and the due date if all rows have the same one. */
export function revisionFacts({
  rows,
  skipped,
}: Reading): Pick<NonNullable<ImportBatch['revises']>, 'unread' | 'due'> {
  const dues = new Set(rows.flatMap(({ due }) => due ?? []));
  return {
    unread: skipped.flatMap(({ unread }) => (unread ? { name: unread.name, mark: unread.mark } : [])),
    due: dues.size === 1 ? [...dues][0] : undefined,
  };
}
