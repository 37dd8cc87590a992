export const PLANS = `
-- The letter that stands for a line in every plan.
CREATE TABLE letters (
  line_id INTEGER PRIMARY KEY REFERENCES order_lines ON DELETE CASCADE,
  letter TEXT NOT NULL
) STRICT;
`;
