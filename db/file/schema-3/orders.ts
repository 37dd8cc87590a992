export const ORDERS = `
-- The share of \`cut\` and \`delivered\` that was cut for other lines of the order. Negative on the line that gave it.
ALTER TABLE order_lines ADD COLUMN borrowed INTEGER NOT NULL DEFAULT 0;
ALTER TABLE order_lines ADD COLUMN borrowed_weight REAL NOT NULL DEFAULT 0;
CREATE INDEX lending_lines ON order_lines (order_id) WHERE borrowed < 0;

-- What queries ask about a line.
ALTER TABLE order_lines ADD COLUMN held INTEGER AS (part ->> 'hold' IS 1);
ALTER TABLE order_lines ADD COLUMN by_weight INTEGER AS (part -> 'window' NOT NULL);
ALTER TABLE order_lines ADD COLUMN banded INTEGER AS (part -> 'banding' NOT NULL);
ALTER TABLE order_lines ADD COLUMN names_set INTEGER AS (cells -> 'set' NOT NULL);
DROP INDEX held_lines;
DROP INDEX lines_by_weight;
DROP INDEX lines_of_sets;
CREATE INDEX held_lines ON order_lines (order_id) WHERE held;
CREATE INDEX lines_by_weight ON order_lines (order_id) WHERE by_weight;
CREATE INDEX lines_of_sets ON order_lines (order_id) WHERE names_set;
`;
