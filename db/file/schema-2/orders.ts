export const ORDERS = `
ALTER TABLE orders ADD COLUMN weight_unit TEXT NOT NULL DEFAULT 'kg';
ALTER TABLE orders ADD COLUMN square INTEGER NOT NULL DEFAULT 0;
ALTER TABLE orders ADD COLUMN known_lots INTEGER NOT NULL DEFAULT 0;
ALTER TABLE orders ADD COLUMN enquiry INTEGER NOT NULL DEFAULT 0;
ALTER TABLE orders ADD COLUMN hold INTEGER NOT NULL DEFAULT 0;
-- As it was given to the customer.
ALTER TABLE orders ADD COLUMN quote TEXT;
-- A band thickness typed before milling was known may already allow for it, so it is taken as it stands.
ALTER TABLE orders ADD COLUMN net_bands INTEGER NOT NULL DEFAULT 0;
UPDATE orders SET net_bands = 1;

-- All pieces cut, overs included, and for strips their kilograms. \`done\` follows from these.
ALTER TABLE order_lines ADD COLUMN cut INTEGER NOT NULL DEFAULT 0 CHECK (cut >= 0);
ALTER TABLE order_lines ADD COLUMN delivered REAL NOT NULL DEFAULT 0;
UPDATE order_lines SET cut = done WHERE done > 0;
-- The length or area of all its parts, or the kilograms ordered.
ALTER TABLE order_lines ADD COLUMN amount REAL NOT NULL DEFAULT 0;
UPDATE order_lines SET amount = quantity * (part ->> 'length') * ifnull(part ->> 'width', 1) WHERE part ->> 'kind' <> 'coil';
-- A revision has taken it out of its order (1), or replaced it by a line of another size (2).
-- It asks for nothing, and stays for what was cut and for undo.
ALTER TABLE order_lines ADD COLUMN dropped INTEGER NOT NULL DEFAULT 0;
-- The few lines of these kinds are found without reading all the others.
CREATE INDEX held_lines ON order_lines (order_id) WHERE instr(part, '"hold":true');
CREATE INDEX lines_by_weight ON order_lines (order_id) WHERE instr(part, '"window":');
CREATE INDEX lines_of_sets ON order_lines (order_id) WHERE instr(cells, '"set":');
CREATE INDEX lines_cut_beyond ON order_lines (order_id) WHERE cut > quantity;
-- An order is summed from this alone.
CREATE INDEX line_tallies ON order_lines (order_id, material_id, quantity, done, cut, amount, dropped, errors);
ALTER TABLE progress ADD COLUMN weight REAL NOT NULL DEFAULT 0;
-- How the line stood when parts were taken off it.
ALTER TABLE progress ADD COLUMN before TEXT;
-- What it takes to undo the revision of an order.
ALTER TABLE operations ADD COLUMN revision TEXT;
-- Of all the strips that a claim on a line stands for.
ALTER TABLE claims ADD COLUMN weight REAL;
`;
