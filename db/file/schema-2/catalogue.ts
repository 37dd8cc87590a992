export const CATALOGUE = `
-- What a machine has besides the solver's rules, as JSON.
ALTER TABLE machines ADD COLUMN details TEXT NOT NULL DEFAULT '{}';

-- The price as the supplier quotes it, as JSON.
ALTER TABLE stock ADD COLUMN price TEXT;
ALTER TABLE stock ADD COLUMN supplier TEXT;

CREATE TABLE bands (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  name_key TEXT NOT NULL UNIQUE,
  thickness REAL NOT NULL,
  width REAL,
  price REAL
) STRICT;
`;
