-- A line of a vein-matched set names the line of its order whose vein it continues, and the side of that piece on
-- which it lies. Both are NULL for any other line.
ALTER TABLE order_lines ADD continues_key TEXT;
ALTER TABLE order_lines ADD continues_side TEXT
  CHECK (continues_side IN ('top', 'right', 'bottom', 'left') AND continues_key IS NOT NULL
    OR continues_side IS NULL AND continues_key IS NULL);

CREATE INDEX order_lines_continuing ON order_lines (order_id, continues_key) WHERE continues_key IS NOT NULL;
