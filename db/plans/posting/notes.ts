// Notes for the operator about unexpected results of posting a cut.
import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
import { getLine } from '../../orders/lines.ts';
import type { Store } from '../../store.ts';

/** The precision of a scale, in kilograms. */
const SCALE_STEP = 0.5;

function lineNote(store: Store, id: number, pieces: number, name: string): Phrase | undefined {
  const { part, cut = 0, delivered = 0, done, released } = getLine(store, id);
  if (part?.window) {
    const [weight, most] = [Math.round(delivered), Math.round(part.window[1])];
    if (!done && released === 0)
      return phrase(
        '{name} has come to {weight, number} kg, and its order needs {least, number} kg. It stays open.',
        {
          name,
          weight,
          least: Math.round(part.window[0]),
        },
      );
    if (delivered <= part.window[1] + SCALE_STEP) return undefined;
    return phrase('{name} has come to {weight, number} kg, and its order allows {most, number} kg.', {
      name,
      weight,
      most,
    });
  }
  const count = Math.min(pieces, cut - (part?.quantity ?? cut));
  if (count <= 0) return undefined;
  return phrase(
    '{name}: {count, plural, one {# piece is booked as an over} other {# pieces are booked as overs}}.',
    { name, count },
  );
}

export function notesOn(store: Store, operation: number): Phrase[] {
  // Only overs and lines by weight can have a note, so the others are not read.
  const lines = store.all<{ id: number; pieces: number; name: string }>(
    `SELECT line_id AS id, sum(count * quantity) AS pieces, name FROM draws JOIN cut_parts ON draw_id = draws.id
     WHERE operation_id = ? AND EXISTS (SELECT 1 FROM order_lines line WHERE line.id = line_id
       AND (line.cut > line.quantity OR line.by_weight))
     GROUP BY line_id`,
    operation,
  );
  const owed = store.all<{ name: string; count: number }>(
    `SELECT material_name AS name, sum(quantity) AS count FROM movements
     WHERE operation_id = ? AND cause = 'owed' GROUP BY material_id`,
    operation,
  );
  const rests = store.all<{ code: string; weight: number }>(
    `SELECT code, round(movements.weight) AS weight FROM movements JOIN leftovers ON leftovers.id = leftover_id
     WHERE operation_id = ? AND cause = 'putBack'`,
    operation,
  );
  return [
    ...lines.flatMap(({ id, pieces, name }) => lineNote(store, id, pieces, name) ?? []),
    ...rests.map((rest) => phrase('Coil {code} goes back into stock with {weight, number} kg.', rest)),
    ...owed.map(({ name, count }) =>
      phrase(
        '{count, plural, one {# piece of {name} was not on hand. It is} other {# pieces of {name} were not on hand. They are}} owed until the delivery is received.',
        { name, count },
      ),
    ),
  ];
}
