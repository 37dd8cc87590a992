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
FROM operations WHERE detail -> 'created' NOT NULL;
ALTER TABLE operations DROP COLUMN detail;
`;

export const LEDGER = UNDO_STEPS;
