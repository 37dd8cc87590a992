export const SCHEDULE = `
CREATE TABLE days_off (day TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;

-- The order that the planner has given a machine's queue. Machine 0 stands for the materials that have none.
CREATE TABLE queue_places (
  job_id INTEGER PRIMARY KEY REFERENCES plan_jobs ON DELETE CASCADE,
  machine_id INTEGER NOT NULL,
  position INTEGER NOT NULL
) STRICT;

-- A cache of quick plans: one for the firm orders of each material (enquiry 0), and one for each enquiry.
-- The fingerprint says what a row was made from. Deleting rows loses nothing.
CREATE TABLE estimates (
  material_id INTEGER NOT NULL,
  enquiry_id INTEGER NOT NULL,
  fingerprint TEXT NOT NULL,
  shares TEXT NOT NULL,
  PRIMARY KEY (material_id, enquiry_id)
) STRICT;
`;
