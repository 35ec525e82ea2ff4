-- A line may be a top, or be asked for by the metre or by area. Both are JSON.
ALTER TABLE order_lines ADD top TEXT;
ALTER TABLE order_lines ADD amount TEXT;

-- A slab's outline, and its trim on each side. Both are JSON.
ALTER TABLE stock ADD outline TEXT;
ALTER TABLE stock ADD trims TEXT;

-- Where these are NULL, the shop's settings hold.
ALTER TABLE materials ADD trim INTEGER;
ALTER TABLE materials ADD remnant_length INTEGER;
ALTER TABLE materials ADD remnant_width INTEGER;
