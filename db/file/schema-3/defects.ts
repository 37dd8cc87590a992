export const DEFECTS = `
-- As JSON, in millimetres from the piece's marked corner.
ALTER TABLE leftovers ADD COLUMN defects TEXT;
CREATE INDEX pieces_with_defects ON leftovers (material_id) WHERE on_rack = 1 AND defects NOT NULL;
-- A new bar or sheet with an id is a \`master\`, like a numbered coil. It has the trim of the size that it was taken from.
ALTER TABLE leftovers ADD COLUMN from_stock INTEGER REFERENCES stock;

-- Set where an operation deals with a damaged piece: the reason that was given, which may be empty.
ALTER TABLE operations ADD COLUMN damage TEXT;
`;
