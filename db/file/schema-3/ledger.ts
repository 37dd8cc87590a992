const UNDO_STEPS = `
-- See db/undo/steps.ts.
CREATE TABLE undo_steps (
  id INTEGER PRIMARY KEY,
  operation_id INTEGER NOT NULL REFERENCES operations,
  type TEXT NOT NULL,
  fields TEXT NOT NULL
) STRICT;
CREATE INDEX undo_steps_by_operation ON undo_steps (operation_id);
INSERT INTO undo_steps (operation_id, type, fields)
SELECT id, 'takeBackCut', json_object('plan', plan_id, 'wasDraft', json(ifnull(detail -> 'wasDraft', 'false')))
FROM operations WHERE kind = 'cut'
UNION ALL SELECT id, 'restoreDeleted', detail -> 'deleted' FROM operations WHERE detail -> 'deleted' NOT NULL
UNION ALL SELECT id, 'expectAgain', detail -> 'settled' FROM operations WHERE detail -> 'settled' NOT NULL
UNION ALL SELECT id, 'cancelExpected', json_object('deliveries', detail -> 'expected')
FROM operations WHERE detail -> 'expected' NOT NULL
UNION ALL SELECT id, 'restoreSizes', json_object('sizes', detail -> 'sizes')
FROM operations WHERE detail -> 'sizes' NOT NULL
UNION ALL SELECT id, 'removeCreated', json_object('created', detail -> 'created')
FROM operations WHERE detail -> 'created' NOT NULL
UNION ALL SELECT id, 'takeBackRevision', revision FROM operations WHERE revision NOT NULL;
ALTER TABLE operations DROP COLUMN revision;
ALTER TABLE operations DROP COLUMN detail;
`;

/** See db/money.ts. */
const whole = (amount: string): string => `CAST(round(10000 * ${amount}) AS INTEGER)`;

const toWholeMoney = (table: string, column: string): string => `
ALTER TABLE ${table} RENAME COLUMN ${column} TO fraction;
ALTER TABLE ${table} ADD COLUMN ${column} INTEGER NOT NULL DEFAULT 0;
UPDATE ${table} SET ${column} = ${whole('fraction')} WHERE fraction <> 0;
ALTER TABLE ${table} DROP COLUMN fraction;`;

const MONEY = `
${toWholeMoney('movements', 'money')}
${['bought_cost', 'cut_cost', 'saved'].map((column) => toWholeMoney('totals', column)).join('')}
CREATE INDEX movements_by_delivery ON movements (delivery_id) WHERE delivery_id NOT NULL;
CREATE INDEX deliveries_by_stock ON deliveries (stock_id);

-- Of one piece: what a delivery cost, what a piece on the rack is worth, and what a cut took. NULL if it is not known.
ALTER TABLE deliveries ADD COLUMN price INTEGER;
ALTER TABLE leftovers ADD COLUMN value INTEGER;
ALTER TABLE stays ADD COLUMN value INTEGER;
ALTER TABLE movements ADD COLUMN price INTEGER;
ALTER TABLE draws ADD COLUMN cost INTEGER;
ALTER TABLE draws ADD COLUMN planned_cost INTEGER;
UPDATE deliveries SET price = ifnull(
  (SELECT CAST(round(1.0 * money / quantity) AS INTEGER) FROM movements
   WHERE delivery_id = deliveries.id AND cause = 'received' AND money > 0),
  (SELECT ${whole('cost')} FROM stock WHERE id = stock_id))
WHERE state <> 'expected';
UPDATE movements SET price = deliveries.price FROM deliveries WHERE deliveries.id = delivery_id;
-- The money of a leftover that was cut is that of its parts only: by weight if they were weighed, else by size.
UPDATE draws SET cost = (
  SELECT CAST(round(1.0 * money / -quantity * CASE
    WHEN ifnull((SELECT master FROM leftovers WHERE id = m.leftover_id), 1) THEN 1
    WHEN length IS NULL AND weight > 0 AND parts_weight > 0 THEN (weight - (
      SELECT total(weight) FROM movements WHERE id = m.id + 1 AND cause = 'putBack')) / parts_weight
    ELSE ifnull(length, 1) * ifnull(width, 1) / parts END) AS INTEGER)
  FROM movements m WHERE m.operation_id = draws.operation_id AND cause = 'cut' AND money > 0 AND quantity < 0
    AND CASE WHEN draws.leftover_id NOT NULL THEN m.leftover_id = draws.leftover_id
        ELSE (SELECT stock_id FROM deliveries WHERE id = m.delivery_id)
           = (SELECT stock_id FROM deliveries WHERE id = draws.delivery_id) END);
-- The change within the period in the value of what is on hand.
ALTER TABLE totals ADD COLUMN value INTEGER NOT NULL DEFAULT 0;

-- The rates of a job's machine and bands at its first cut, as JSON.
CREATE TABLE job_rates (job_id INTEGER PRIMARY KEY REFERENCES plan_jobs ON DELETE CASCADE, rates TEXT NOT NULL) STRICT;
`;

/** ledger-facts.ts fills in the weights of bars and panels, the values of pieces, and the lost parts. */
const FACTS = `
-- The weight that the books give to a mm of a bar or a mm² of a panel, and the period that it was deleted in.
ALTER TABLE materials ADD COLUMN kg_per_size REAL;
ALTER TABLE materials ADD COLUMN deleted_in INTEGER REFERENCES periods;
UPDATE materials SET deleted_in = ifnull((SELECT max(period_id) FROM totals WHERE material_id = materials.id), 1)
WHERE deleted AND EXISTS (SELECT 1 FROM periods);
-- As they were at the period's last movement.
ALTER TABLE totals ADD COLUMN material_name TEXT NOT NULL DEFAULT '';
ALTER TABLE totals ADD COLUMN weighed INTEGER NOT NULL DEFAULT 0;
UPDATE totals SET material_name = name FROM materials WHERE materials.id = material_id;

-- See db/stock/move.ts.
ALTER TABLE movements ADD COLUMN material_name TEXT NOT NULL DEFAULT '';
ALTER TABLE movements ADD COLUMN lot TEXT;
ALTER TABLE movements ADD COLUMN lot_assumed INTEGER NOT NULL DEFAULT 0;
ALTER TABLE movements ADD COLUMN former_lot TEXT;
ALTER TABLE movements ADD COLUMN part_count INTEGER;
ALTER TABLE movements ADD COLUMN order_id INTEGER REFERENCES orders;
ALTER TABLE movements ADD COLUMN weight_change REAL;
ALTER TABLE movements ADD COLUMN rack_weight_change REAL;
ALTER TABLE movements ADD COLUMN value_change INTEGER;
ALTER TABLE movements ADD COLUMN corrected_at TEXT;
UPDATE movements SET
  material_name = (SELECT name FROM materials WHERE id = material_id),
  lot = nullif(ifnull((SELECT lot FROM leftovers WHERE id = leftover_id),
                      (SELECT lot FROM deliveries WHERE id = delivery_id)), ''),
  lot_assumed = ifnull((SELECT assumed FROM leftovers WHERE id = leftover_id), cause = 'cut' AND EXISTS (
    SELECT 1 FROM draws WHERE operation_id = movements.operation_id AND delivery_id = movements.delivery_id AND assumed)),
  part_count = iif(cause IN ('spoiled', 'unwanted'),
                   CAST(round(abs(parts) / (ifnull(length, 1) * ifnull(width, 1))) AS INTEGER), NULL);

ALTER TABLE leftovers ADD COLUMN kind TEXT NOT NULL DEFAULT 'bar' CHECK (kind IN ('bar', 'panel', 'coil'));
UPDATE leftovers SET kind = materials.kind FROM materials WHERE materials.id = material_id;
DROP INDEX rack;
CREATE INDEX rack ON leftovers (material_id, length, width, since, code, place, lot, on_rack, master, weight, price,
                                kind, value) WHERE on_rack = 1;
CREATE INDEX coil_prices ON leftovers (material_id, price) WHERE on_rack = 1 AND master AND kind = 'coil';
ALTER TABLE stays ADD COLUMN place TEXT NOT NULL DEFAULT '';
UPDATE stays SET place = piece.place, weight = ifnull(stays.weight, piece.weight
  * ifnull(stays.length / piece.length, 1) * ifnull(stays.width / piece.width, 1))
FROM leftovers piece WHERE piece.id = leftover_id;
`;

const LOTS = `
-- A count that was short did not say of which lot.
ALTER TABLE deliveries ADD COLUMN on_hand_assumed INTEGER NOT NULL DEFAULT 0;
CREATE INDEX settlements_by_coil ON settlements (leftover_id) WHERE leftover_id NOT NULL;

-- Parts of a draw that were spoiled or are unwanted. Order, line, name and size are those of their row in cut_parts.
CREATE TABLE lost_parts (
  id INTEGER PRIMARY KEY,
  operation_id INTEGER NOT NULL REFERENCES operations,
  draw_id INTEGER NOT NULL REFERENCES draws ON DELETE CASCADE,
  order_id INTEGER REFERENCES orders,
  line_id INTEGER REFERENCES order_lines ON DELETE SET NULL,
  name TEXT NOT NULL,
  length REAL, width REAL,
  quantity INTEGER NOT NULL CHECK (quantity > 0),
  -- Of one strip.
  weight REAL,
  cause TEXT NOT NULL,
  -- Nobody said which of the line's lots they were of.
  assumed INTEGER NOT NULL,
  -- The \`piece\` of its finished coils, where a strip was named.
  strip INTEGER,
  -- What an unwanted part became on the rack.
  leftover_id INTEGER REFERENCES leftovers
) STRICT;
CREATE INDEX lost_parts_by_draw ON lost_parts (draw_id);
CREATE INDEX lost_parts_by_line ON lost_parts (line_id);
CREATE INDEX lost_parts_by_operation ON lost_parts (operation_id);

ALTER TABLE finished_coils ADD COLUMN line_id INTEGER;
UPDATE finished_coils SET line_id = (
  SELECT basis -> 'parts' -> ('$."' || part || '"') ->> 'line' FROM draws JOIN plan_jobs ON plan_jobs.id = job_id
  WHERE draws.id = draw_id) WHERE NOT instr(part, '"');
CREATE INDEX finished_coils_by_line ON finished_coils (line_id);
-- Each coil counts its finished coils, under their ids less the count.
INSERT INTO counters SELECT prefix, max(CAST(substr(code, length(prefix) + 1) AS INTEGER))
FROM (SELECT code, rtrim(code, '0123456789') AS prefix FROM finished_coils) GROUP BY prefix COLLATE BINARY;
`;

export const LEDGER = UNDO_STEPS + MONEY + FACTS + LOTS;
