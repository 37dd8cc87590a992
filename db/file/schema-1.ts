/** The first release's tables. Released: change the schema with a further migration, never here. */
export const SCHEMA_1 = `
CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
CREATE TABLE memory (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
CREATE TABLE counters (name TEXT PRIMARY KEY, value INTEGER NOT NULL) STRICT;

CREATE TABLE machines (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  kind TEXT NOT NULL,
  rules TEXT NOT NULL
) STRICT;

CREATE TABLE materials (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL,
  name_key TEXT NOT NULL,
  kind TEXT NOT NULL,
  unit TEXT NOT NULL,
  machine_id INTEGER REFERENCES machines ON DELETE SET NULL,
  rules TEXT NOT NULL,
  deleted INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE UNIQUE INDEX materials_by_name ON materials (name_key) WHERE NOT deleted;

CREATE TABLE periods (id INTEGER PRIMARY KEY, starts TEXT NOT NULL, ends TEXT NOT NULL, closed_at TEXT) STRICT;

CREATE TABLE orders (
  id INTEGER PRIMARY KEY,
  reference TEXT NOT NULL,
  customer TEXT NOT NULL,
  due TEXT,
  note TEXT NOT NULL,
  unit TEXT NOT NULL,
  language TEXT NOT NULL,
  deleted INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE order_lines (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  order_id INTEGER NOT NULL REFERENCES orders,
  position INTEGER NOT NULL,
  material_id INTEGER REFERENCES materials,
  quantity INTEGER NOT NULL,
  done INTEGER NOT NULL DEFAULT 0 CHECK (done BETWEEN 0 AND quantity),
  errors TEXT,
  part TEXT,
  cells TEXT NOT NULL
) STRICT;
CREATE INDEX lines_by_order ON order_lines (order_id, position);
CREATE INDEX open_lines ON order_lines (order_id) WHERE done < quantity OR errors IS NOT NULL;

CREATE TABLE plans (
  id INTEGER PRIMARY KEY,
  state TEXT NOT NULL,
  withdrawn INTEGER NOT NULL DEFAULT 0,
  deleted INTEGER NOT NULL DEFAULT 0,
  created_at TEXT NOT NULL,
  request TEXT NOT NULL
) STRICT;

CREATE TABLE plan_orders (
  plan_id INTEGER NOT NULL REFERENCES plans,
  order_id INTEGER NOT NULL REFERENCES orders,
  fingerprint TEXT NOT NULL,
  PRIMARY KEY (plan_id, order_id)
) STRICT;

CREATE TABLE plan_jobs (
  id INTEGER PRIMARY KEY,
  plan_id INTEGER NOT NULL REFERENCES plans,
  material_id INTEGER NOT NULL REFERENCES materials,
  summary TEXT NOT NULL,
  failure TEXT,
  edits TEXT NOT NULL,
  labels TEXT NOT NULL DEFAULT '{}',
  basis TEXT NOT NULL,
  job TEXT NOT NULL,
  plan TEXT
) STRICT;
CREATE INDEX jobs_by_plan ON plan_jobs (plan_id);

CREATE TABLE stock (
  id INTEGER PRIMARY KEY,
  material_id INTEGER NOT NULL REFERENCES materials,
  length REAL, width REAL, cost REAL, weight REAL, place TEXT, trim TEXT,
  buyable INTEGER NOT NULL,
  deleted INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX stock_by_material ON stock (material_id);

CREATE TABLE deliveries (
  id INTEGER PRIMARY KEY,
  stock_id INTEGER NOT NULL REFERENCES stock,
  state TEXT NOT NULL,
  quantity INTEGER NOT NULL CHECK (quantity >= 0),
  on_hand INTEGER NOT NULL DEFAULT 0 CHECK (on_hand >= 0),
  lot TEXT NOT NULL,
  supplier TEXT NOT NULL,
  day TEXT NOT NULL
) STRICT;
CREATE INDEX deliveries_on_hand ON deliveries (stock_id) WHERE on_hand > 0;
CREATE INDEX deliveries_expected ON deliveries (stock_id) WHERE state = 'expected';

CREATE TABLE leftovers (
  id INTEGER PRIMARY KEY,
  code TEXT NOT NULL COLLATE NOCASE UNIQUE,
  material_id INTEGER NOT NULL REFERENCES materials,
  length REAL, width REAL, weight REAL,
  place TEXT NOT NULL,
  lot TEXT NOT NULL,
  since TEXT NOT NULL,
  on_rack INTEGER NOT NULL DEFAULT 0 CHECK (on_rack IN (0, 1)),
  parent_id INTEGER REFERENCES leftovers,
  delivery_id INTEGER REFERENCES deliveries,
  job_id INTEGER REFERENCES plan_jobs,
  pattern INTEGER,
  planned TEXT
) STRICT;
CREATE INDEX rack ON leftovers (material_id, length, width, since, code, place, lot, on_rack) WHERE on_rack = 1;
CREATE INDEX leftovers_by_parent ON leftovers (parent_id) WHERE parent_id IS NOT NULL;
CREATE INDEX leftovers_by_job ON leftovers (job_id, planned) WHERE job_id IS NOT NULL;

-- A leftover lay on the rack at this size at the ends of the periods from first_period to before gone_period.
CREATE TABLE stays (
  leftover_id INTEGER NOT NULL REFERENCES leftovers,
  first_period INTEGER NOT NULL REFERENCES periods,
  gone_period INTEGER REFERENCES periods,
  length REAL, width REAL,
  PRIMARY KEY (leftover_id, first_period)
) STRICT, WITHOUT ROWID;

CREATE TABLE operations (
  id INTEGER PRIMARY KEY,
  kind TEXT NOT NULL,
  at TEXT NOT NULL,
  period_id INTEGER NOT NULL REFERENCES periods,
  plan_id INTEGER REFERENCES plans,
  detail TEXT,
  undone_by INTEGER REFERENCES operations
) STRICT;
CREATE INDEX operations_by_plan ON operations (plan_id) WHERE plan_id IS NOT NULL;

CREATE TABLE movements (
  id INTEGER PRIMARY KEY,
  operation_id INTEGER NOT NULL REFERENCES operations,
  period_id INTEGER NOT NULL REFERENCES periods,
  material_id INTEGER NOT NULL REFERENCES materials,
  cause TEXT NOT NULL,
  reverses_id INTEGER REFERENCES movements,
  delivery_id INTEGER REFERENCES deliveries,
  leftover_id INTEGER REFERENCES leftovers,
  quantity INTEGER NOT NULL,
  length REAL, width REAL,
  parts REAL NOT NULL, waste REAL NOT NULL, money REAL NOT NULL
) STRICT;
CREATE INDEX movements_by_operation ON movements (operation_id);
CREATE INDEX movements_by_period ON movements (period_id, material_id);
CREATE INDEX movements_by_material ON movements (material_id);
CREATE INDEX movements_by_leftover ON movements (leftover_id) WHERE leftover_id IS NOT NULL;

-- The sums of the movements, kept as they are made. Rack columns hold the change within the period.
CREATE TABLE totals (
  period_id INTEGER NOT NULL REFERENCES periods,
  material_id INTEGER NOT NULL REFERENCES materials,
  bought REAL NOT NULL, bought_pieces INTEGER NOT NULL, bought_cost REAL NOT NULL,
  parts REAL NOT NULL, left_over REAL NOT NULL, waste REAL NOT NULL, scrapped REAL NOT NULL,
  counted REAL NOT NULL, drawn REAL NOT NULL, saved REAL NOT NULL,
  rack_pieces INTEGER NOT NULL, rack_size REAL NOT NULL,
  PRIMARY KEY (period_id, material_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE cuts (
  operation_id INTEGER NOT NULL REFERENCES operations,
  job_id INTEGER NOT NULL REFERENCES plan_jobs,
  pattern INTEGER NOT NULL,
  count INTEGER NOT NULL CHECK (count > 0),
  PRIMARY KEY (job_id, pattern, operation_id)
) STRICT, WITHOUT ROWID;

-- What an operation added to a line's done count; spoiling takes away.
CREATE TABLE progress (
  operation_id INTEGER NOT NULL REFERENCES operations,
  line_id INTEGER NOT NULL REFERENCES order_lines ON DELETE CASCADE,
  quantity INTEGER NOT NULL
) STRICT;
CREATE INDEX progress_by_operation ON progress (operation_id);
CREATE INDEX progress_by_line ON progress (line_id);

-- What released plans have yet to cut: each row names new stock, a leftover or an order line.
CREATE TABLE claims (
  job_id INTEGER NOT NULL REFERENCES plan_jobs,
  stock_id INTEGER REFERENCES stock,
  leftover_id INTEGER UNIQUE REFERENCES leftovers,
  line_id INTEGER REFERENCES order_lines,
  quantity INTEGER NOT NULL CHECK (quantity > 0)
) STRICT;
CREATE INDEX claims_by_job ON claims (job_id);
CREATE INDEX claims_by_stock ON claims (stock_id);
CREATE INDEX claims_by_line ON claims (line_id);

CREATE TABLE imports (
  operation_id INTEGER PRIMARY KEY REFERENCES operations,
  fingerprint TEXT NOT NULL,
  file_name TEXT NOT NULL
) STRICT;
`;
