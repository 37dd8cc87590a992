export const BUYING = `
-- The id is the number that the supplier sees.
CREATE TABLE purchase_orders (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  supplier TEXT NOT NULL,
  ordered TEXT NOT NULL,
  note TEXT NOT NULL,
  cancelled INTEGER NOT NULL DEFAULT 0
) STRICT;

-- Name, size, weight and price are as they were ordered. The price is for one piece, or for one metre of a band.
CREATE TABLE purchase_lines (
  id INTEGER PRIMARY KEY,
  order_id INTEGER NOT NULL REFERENCES purchase_orders,
  name TEXT NOT NULL,
  length REAL, width REAL, weight REAL,
  quantity INTEGER NOT NULL CHECK (quantity > 0),
  price INTEGER,
  day TEXT NOT NULL,
  -- Stock: the delivery that holds what is still expected.
  delivery_id INTEGER REFERENCES deliveries,
  -- Bands have no ledger. These are the metres still expected, and the metres meant for each customer's order, as JSON.
  band_id INTEGER,
  band_expected INTEGER NOT NULL DEFAULT 0,
  band_orders TEXT
) STRICT;
CREATE INDEX purchase_lines_by_order ON purchase_lines (order_id);
CREATE INDEX purchase_lines_by_delivery ON purchase_lines (delivery_id) WHERE delivery_id NOT NULL;
CREATE INDEX purchase_lines_by_band ON purchase_lines (band_id) WHERE band_id NOT NULL;
`;
