export const PLANS = `
-- Each material of a plan is released by itself. It is 'closed' if it was ended before all of it was cut.
ALTER TABLE plan_jobs ADD COLUMN stage TEXT NOT NULL DEFAULT 'released';
UPDATE plan_jobs SET stage = 'draft' WHERE plan_id IN (SELECT id FROM plans WHERE state = 'draft');
UPDATE plan_jobs SET stage = 'closed' WHERE plan_id IN (SELECT id FROM plans WHERE withdrawn);

-- Stock goes to jobs in the order in which they were released.
CREATE TABLE releases (
  turn INTEGER PRIMARY KEY,
  job INTEGER NOT NULL UNIQUE REFERENCES plan_jobs
) STRICT;
INSERT INTO releases SELECT plan_jobs.id, plan_jobs.id FROM plans JOIN plan_jobs ON plan_id = plans.id WHERE state <> 'draft';

-- What Undo restores after a plan, or one job of it, has been planned again.
CREATE TABLE replans (
  plan_id INTEGER PRIMARY KEY REFERENCES plans,
  before TEXT NOT NULL
) STRICT;
`;
