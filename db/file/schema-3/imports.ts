export const IMPORTS = `
-- An import is now one transaction. The second release used several, and could stop between them.
ALTER TABLE imports ADD COLUMN interrupted INTEGER NOT NULL DEFAULT 0;
UPDATE imports SET interrupted = 1 WHERE writer NOT NULL;
ALTER TABLE imports DROP COLUMN writer;

-- Tells this shop from another one that is copied over its file.
REPLACE INTO memory VALUES ('shop id', json_quote(hex(randomblob(8))));
`;
