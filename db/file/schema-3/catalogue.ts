export const CATALOGUE = `
-- How a size is bought: the days from order to delivery, the pieces in a pack, and the pieces to keep on hand.
ALTER TABLE stock ADD COLUMN lead_days INTEGER NOT NULL DEFAULT 0;
ALTER TABLE stock ADD COLUMN pack INTEGER;
ALTER TABLE stock ADD COLUMN minimum INTEGER;
`;
