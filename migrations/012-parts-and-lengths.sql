-- What a slab gives of a line besides a count. For a top, its whole parts as JSON: each with its copy, the way in which
-- that copy is divided, its key, and how many parts that way has. For a line by the metre, the running length.
ALTER TABLE plan_pieces ADD parts TEXT;
ALTER TABLE plan_pieces ADD length INTEGER;
