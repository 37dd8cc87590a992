export const IMPORTS = `
-- The process that is storing it. A long import takes several transactions, and this is NULL once it is whole.
ALTER TABLE imports ADD COLUMN writer INTEGER;
`;
