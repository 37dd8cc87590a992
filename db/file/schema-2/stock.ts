const PIECES = `
-- A master coil is one piece with a number of its own, as a leftover is, so both live in one table.
ALTER TABLE leftovers ADD COLUMN master INTEGER NOT NULL DEFAULT 0 CHECK (master IN (0, 1));
-- Of a tonne, as the coil that it comes from was bought.
ALTER TABLE leftovers ADD COLUMN price REAL;
ALTER TABLE leftovers ADD COLUMN supplier TEXT NOT NULL DEFAULT '';
-- Nobody has confirmed its lot: the oldest on hand was taken for it.
ALTER TABLE leftovers ADD COLUMN assumed INTEGER NOT NULL DEFAULT 0;
UPDATE leftovers SET assumed = 1 WHERE lot <> '' AND id IN (
  WITH RECURSIVE line (id, lot) AS (
    SELECT leftovers.id, leftovers.lot FROM leftovers JOIN deliveries ON deliveries.id = delivery_id
    WHERE leftovers.lot = deliveries.lot
    UNION SELECT child.id, child.lot FROM leftovers child JOIN line ON child.parent_id = line.id AND child.lot = line.lot)
  SELECT id FROM line);
DROP INDEX rack;
CREATE INDEX rack ON leftovers (material_id, length, width, since, code, place, lot, on_rack, master, weight, price)
  WHERE on_rack = 1;

ALTER TABLE stays ADD COLUMN weight REAL;
UPDATE stays SET weight = (SELECT weight * stays.width / width FROM leftovers WHERE id = leftover_id)
WHERE length IS NULL;

-- Pieces of a delivery that made up for stock cut before it came.
CREATE TABLE settlements (
  id INTEGER PRIMARY KEY,
  owed_id INTEGER NOT NULL REFERENCES deliveries,
  delivery_id INTEGER REFERENCES deliveries,
  leftover_id INTEGER REFERENCES leftovers,
  quantity INTEGER NOT NULL CHECK (quantity > 0),
  first_movement INTEGER NOT NULL REFERENCES movements,
  last_movement INTEGER NOT NULL REFERENCES movements
) STRICT;
CREATE INDEX reversals ON movements (reverses_id) WHERE reverses_id NOT NULL;
CREATE INDEX settlements_by_debt ON settlements (owed_id);
CREATE INDEX settlements_by_delivery ON settlements (delivery_id);
CREATE INDEX deliveries_owed ON deliveries (stock_id) WHERE state = 'owed';
`;

/** The first release's movements get the weights that their coils have now, and the prices of their stock. */
const WEIGHTS = `
-- Coils only: the weight of one piece, and the kilograms that became strips and scrap.
ALTER TABLE movements ADD COLUMN weight REAL;
ALTER TABLE movements ADD COLUMN parts_weight REAL NOT NULL DEFAULT 0;
ALTER TABLE movements ADD COLUMN waste_weight REAL NOT NULL DEFAULT 0;
UPDATE movements SET weight = movements.width * CASE
  WHEN leftover_id NOT NULL THEN (SELECT weight / width FROM leftovers WHERE id = leftover_id)
  WHEN delivery_id NOT NULL
    THEN (SELECT weight / width FROM deliveries JOIN stock ON stock.id = stock_id WHERE deliveries.id = delivery_id)
  ELSE (SELECT min(weight / width) FROM stock WHERE material_id = movements.material_id) END
WHERE length IS NULL;
UPDATE movements SET parts_weight = parts * weight / width, waste_weight = waste * weight / width WHERE weight NOT NULL;
UPDATE movements SET money = -quantity * ifnull(
  (SELECT cost FROM deliveries JOIN stock ON stock.id = stock_id WHERE deliveries.id = delivery_id), 0)
WHERE cause = 'cut' AND delivery_id NOT NULL;

ALTER TABLE totals ADD COLUMN owed REAL NOT NULL DEFAULT 0;
ALTER TABLE totals ADD COLUMN owed_pieces INTEGER NOT NULL DEFAULT 0;
ALTER TABLE totals ADD COLUMN cut REAL NOT NULL DEFAULT 0;
ALTER TABLE totals ADD COLUMN cut_pieces INTEGER NOT NULL DEFAULT 0;
ALTER TABLE totals ADD COLUMN cut_cost REAL NOT NULL DEFAULT 0;
UPDATE totals SET (cut, cut_pieces, cut_cost) = (
  SELECT -total(quantity * ifnull(length, 1) * ifnull(width, 1)), -total(quantity), total(money) FROM movements
  WHERE period_id = totals.period_id AND material_id = totals.material_id AND cause = 'cut' AND delivery_id NOT NULL);

-- The sizes of \`totals\` once more, in kilograms.
CREATE TABLE weight_totals (
  period_id INTEGER NOT NULL REFERENCES periods,
  material_id INTEGER NOT NULL REFERENCES materials,
  bought REAL NOT NULL, owed REAL NOT NULL, cut REAL NOT NULL,
  parts REAL NOT NULL, left_over REAL NOT NULL, waste REAL NOT NULL, scrapped REAL NOT NULL,
  counted REAL NOT NULL, drawn REAL NOT NULL, rack_size REAL NOT NULL,
  PRIMARY KEY (period_id, material_id)
) STRICT, WITHOUT ROWID;
INSERT INTO weight_totals
SELECT period_id, material_id, total(kg) FILTER (WHERE cause = 'received'), 0,
  total(-kg) FILTER (WHERE cause = 'cut' AND leftover_id IS NULL), total(parts_weight),
  total(kg) FILTER (WHERE cause = 'leftOver'), total(waste_weight), total(-kg) FILTER (WHERE cause = 'scrapped'),
  -- A remainder that was weighed again left no movement, so what the others do not explain was counted.
  total(kg) FILTER (WHERE cause NOT IN ('received', 'scrapped')) + total(parts_weight + waste_weight),
  total(-kg) FILTER (WHERE cause = 'cut' AND leftover_id NOT NULL),
  total(kg) FILTER (WHERE leftover_id NOT NULL)
FROM (SELECT *, quantity * weight AS kg FROM movements WHERE weight NOT NULL) GROUP BY period_id, material_id;
`;

/** A cut of the first release wrote its movements pattern by pattern, so running counts pair the two up. */
const DRAWS = `
-- Alike pieces of one lot that were cut to one pattern.
CREATE TABLE draws (
  id INTEGER PRIMARY KEY,
  operation_id INTEGER NOT NULL REFERENCES operations,
  job_id INTEGER NOT NULL REFERENCES plan_jobs,
  pattern INTEGER NOT NULL,
  count INTEGER NOT NULL CHECK (count > 0),
  delivery_id INTEGER REFERENCES deliveries,
  leftover_id INTEGER REFERENCES leftovers,
  lot TEXT NOT NULL,
  assumed INTEGER NOT NULL,
  -- They were owed, and have their lot from the delivery that made up for them.
  settlement_id INTEGER REFERENCES settlements ON DELETE SET NULL
) STRICT;
ALTER TABLE leftovers ADD COLUMN draw_id INTEGER REFERENCES draws ON DELETE SET NULL;
CREATE INDEX leftovers_by_draw ON leftovers (draw_id) WHERE draw_id NOT NULL;
CREATE INDEX draws_by_settlement ON draws (settlement_id) WHERE settlement_id NOT NULL;
CREATE INDEX draws_by_operation ON draws (operation_id);
CREATE INDEX draws_by_job ON draws (job_id, pattern);
CREATE INDEX draws_by_lot ON draws (lot COLLATE NOCASE);
CREATE INDEX draws_by_delivery ON draws (delivery_id) WHERE delivery_id NOT NULL;
CREATE INDEX draws_by_leftover ON draws (leftover_id) WHERE leftover_id NOT NULL;

-- What each piece of a draw gave. Name and size are as they were, since a line may be revised or removed.
CREATE TABLE cut_parts (
  draw_id INTEGER NOT NULL REFERENCES draws ON DELETE CASCADE,
  order_id INTEGER REFERENCES orders,
  line_id INTEGER REFERENCES order_lines ON DELETE SET NULL,
  name TEXT NOT NULL,
  length REAL, width REAL,
  quantity INTEGER NOT NULL,
  weight REAL
) STRICT;
CREATE INDEX cut_parts_by_draw ON cut_parts (draw_id);
CREATE INDEX cut_parts_by_order ON cut_parts (order_id);
CREATE INDEX cut_parts_by_line ON cut_parts (line_id);

CREATE TABLE finished_coils (
  id INTEGER PRIMARY KEY,
  code TEXT NOT NULL COLLATE NOCASE,
  draw_id INTEGER NOT NULL REFERENCES draws ON DELETE CASCADE,
  part TEXT NOT NULL,
  piece INTEGER NOT NULL,
  width REAL NOT NULL,
  weight REAL NOT NULL,
  weighed INTEGER NOT NULL
) STRICT;
CREATE INDEX finished_coils_by_draw ON finished_coils (draw_id);
CREATE INDEX finished_coils_by_code ON finished_coils (code);

INSERT INTO draws
WITH moved AS (
  SELECT *, sum(-quantity) OVER (PARTITION BY operation_id, material_id ORDER BY id) AS upto
  FROM movements WHERE cause = 'cut' AND reverses_id IS NULL),
patterns AS MATERIALIZED (
  SELECT cuts.*, material_id, sum(count) OVER (PARTITION BY operation_id, job_id ORDER BY pattern) AS upto
  FROM cuts JOIN plan_jobs ON id = job_id)
SELECT moved.id, moved.operation_id, patterns.job_id, patterns.pattern, -moved.quantity, moved.delivery_id, leftover_id,
  coalesce(leftovers.lot, deliveries.lot), ifnull(leftovers.assumed, deliveries.lot <> ''), NULL
FROM moved JOIN patterns ON patterns.operation_id = moved.operation_id AND patterns.material_id = moved.material_id
  AND moved.upto > patterns.upto - count AND moved.upto <= patterns.upto
LEFT JOIN deliveries ON deliveries.id = moved.delivery_id LEFT JOIN leftovers ON leftovers.id = leftover_id;

UPDATE leftovers SET draw_id = (
  SELECT min(draws.id) FROM draws WHERE job_id = leftovers.job_id AND pattern = leftovers.pattern
    AND iif(parent_id IS NULL, delivery_id = leftovers.delivery_id, leftover_id = parent_id)) WHERE job_id NOT NULL;

INSERT INTO cut_parts
WITH drawn AS MATERIALIZED (
  SELECT plan_jobs.id AS job_id, pattern.key AS pattern, piece.value ->> 'part' AS part, count(*) AS quantity
  FROM plan_jobs, json_each(plan, '$.patterns') pattern, json_each(pattern.value, '$.pieces') piece
  WHERE plan_jobs.id IN (SELECT job_id FROM cuts) GROUP BY 1, 2, 3)
SELECT draws.id, order_id, order_lines.id, ifnull(cells ->> 'name', ''), order_lines.part ->> 'length',
  order_lines.part ->> 'width', drawn.quantity, drawn.quantity * (order_lines.part ->> 'width') * weight / movements.width
FROM draws JOIN drawn USING (job_id, pattern) JOIN movements ON movements.id = draws.id
JOIN order_lines ON order_lines.id = CAST(substr(drawn.part, 2) AS INTEGER)
WHERE job_id IN (SELECT plan_jobs.id FROM plan_jobs JOIN plan_orders USING (plan_id));

-- Order lines learn what the strips weigh that they have had.
UPDATE progress SET weight = iif(quantity > 0,
  (SELECT total(count * weight) FROM draws JOIN cut_parts ON draw_id = draws.id
   WHERE draws.operation_id = progress.operation_id AND cut_parts.line_id = progress.line_id),
  (SELECT total(parts_weight) FROM movements WHERE movements.operation_id = progress.operation_id))
WHERE line_id IN (SELECT line_id FROM cut_parts WHERE weight NOT NULL);
UPDATE order_lines SET delivered = max(0, round((SELECT total(weight) FROM progress WHERE line_id = order_lines.id), 3))
WHERE done > 0 AND id IN (SELECT line_id FROM cut_parts WHERE weight NOT NULL);
`;

export const STOCK = PIECES + WEIGHTS + DRAWS;
