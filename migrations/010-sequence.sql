-- A clock can be set back, so times are kept only to be shown and searched. Order comes from sequences.

-- The step at which the sawyer stands, by what it is: {"type": "cut", "index": 2}. `step` is its number in the list of
-- version 0.1.0, and decides where `place` is NULL.
ALTER TABLE plan_slabs ADD place TEXT CHECK (place IS NULL OR json_valid(place));

-- What happened at the saw of each kind, in order. A slab keeps its last move of each sort. Slabs that were `ended`
-- by one press have one move, on the first. `changeover` and `cancelled` stand on the slab that was next in its plan.
CREATE TABLE saw_moves (
  sequence INTEGER PRIMARY KEY AUTOINCREMENT,
  kind     TEXT NOT NULL CHECK (kind IN ('slab', 'roll')),
  slab_id  INTEGER NOT NULL REFERENCES plan_slabs (id),
  what     TEXT NOT NULL,
  UNIQUE (slab_id, what)
) STRICT;

CREATE INDEX saw_moves_by_kind ON saw_moves (kind, sequence);

-- Until now the times were all there was, though within a plan the slabs' numbers overrule them. When a waiting slab
-- was begun is not known, so it comes last.
WITH timed AS (
  SELECT plan_slabs.id, kind, plan_slabs.state, step, max(ended_at) OVER (PARTITION BY plan_id ORDER BY number) AS time
  FROM plan_slabs JOIN plans ON plans.id = plan_id
), moves AS (
  SELECT *, 'ended' AS what, 1 AS turn FROM timed WHERE state IN ('cut', 'broken')
  UNION ALL SELECT *, 'stepped', 2 FROM timed WHERE state IN ('waiting', 'cancelled') AND step > 0
  UNION ALL SELECT *, 'cancelled', 3 FROM timed WHERE state = 'cancelled' AND step > 0
)
INSERT INTO saw_moves (kind, slab_id, what) SELECT kind, id, what FROM moves ORDER BY state = 'waiting', time, turn, id;

-- Slabs get their ids at release, so those give the order of releases. This is the last id when a draft was made.
ALTER TABLE plans ADD after_slab INTEGER NOT NULL DEFAULT 0;
CREATE INDEX plans_by_release ON plans (released_at);
UPDATE plans AS draft SET after_slab = (
  SELECT coalesce(max(plan_slabs.id), 0) FROM plan_slabs WHERE plan_id = (
    SELECT id FROM plans WHERE released_at < draft.created_at ORDER BY released_at DESC LIMIT 1
  )
) WHERE state = 'draft';
DROP INDEX plans_by_release;

-- The order in which a table's deleted rows were deleted.
ALTER TABLE orders ADD deletion INTEGER;
ALTER TABLE materials ADD deletion INTEGER;
ALTER TABLE plans ADD deletion INTEGER;

UPDATE orders SET deletion = turn
FROM (SELECT id, row_number() OVER (ORDER BY deleted_at, id) AS turn FROM orders WHERE deleted_at IS NOT NULL) AS gone
WHERE gone.id = orders.id;
CREATE INDEX orders_by_deletion ON orders (deletion);

UPDATE materials SET deletion = turn
FROM (SELECT id, row_number() OVER (ORDER BY deleted_at, id) AS turn FROM materials WHERE deleted_at IS NOT NULL) AS gone
WHERE gone.id = materials.id;
CREATE INDEX materials_by_deletion ON materials (deletion);

UPDATE plans SET deletion = turn
FROM (SELECT id, row_number() OVER (ORDER BY deleted_at, id) AS turn FROM plans WHERE deleted_at IS NOT NULL) AS gone
WHERE gone.id = plans.id;
CREATE INDEX plans_by_deletion ON plans (deletion);
