-- For a remnant: what the stock that it was cut from cost, in cents for a m², or a m of roll. A remnant with no cost
-- of its own passes its parent's on.
ALTER TABLE stock ADD parent_rate REAL CHECK (parent_rate >= 0);

WITH RECURSIVE cut_from AS (
  SELECT stock.id, parent.id AS parent_id, parent.cost / stock_size AS rate
  FROM stock JOIN plan_slabs ON plan_slabs.id = stock.made_by JOIN stock AS parent ON parent.id = stock_id
), rated AS (
  SELECT id, rate FROM cut_from WHERE rate IS NOT NULL
  UNION ALL
  SELECT cut_from.id, rated.rate FROM cut_from JOIN rated ON rated.id = parent_id WHERE cut_from.rate IS NULL
)
UPDATE stock SET parent_rate = rated.rate FROM rated WHERE rated.id = stock.id;

-- What guides the search for a plan's job besides its costs. NULL for nothing.
ALTER TABLE plan_files ADD steering TEXT CHECK (steering IS NULL OR json_valid(steering));

-- Until now those weights stood in the job in place of its costs. The true prices were not kept, so such a plan stays
-- as it was stored, and is marked.
ALTER TABLE plans ADD weighted INTEGER NOT NULL DEFAULT 0 CHECK (weighted IN (0, 1));
UPDATE plans SET weighted = 1 FROM plan_files
WHERE plan_id = plans.id AND (
  (cost_basis = 'size' AND job ->> '$.setupCost' > 0) OR EXISTS (
    SELECT 1 FROM json_each(job, '$.stock') AS entry
    WHERE entry.value ->> 'buy' OR (cost_basis = 'size' AND entry.value ->> 'cost' IS NOT NULL)
  )
);

-- A search that proved that one more station saves nothing has also proved the plan the cheapest.
CREATE TEMP TABLE proven AS
SELECT plans.id FROM plans JOIN plan_files ON plan_id = plans.id
WHERE status = 'feasible' AND limit_cost ->> 'outcome' IN ('free', 'none-possible')
  AND summary ->> 'maxOpenStacks' <= stations
  AND stations < (SELECT count(DISTINCT piece.value ->> 'stack') FROM json_each(job, '$.pieces') AS piece);
UPDATE plans SET status = 'optimal', summary = json_set(summary, '$.lowerBound', summary -> 'cost')
WHERE id IN (SELECT id FROM proven);
UPDATE plan_files SET plan = json_set(plan, '$.status', 'optimal', '$.summary.lowerBound', plan -> '$.summary.cost')
WHERE plan_id IN (SELECT id FROM proven);
DROP TABLE proven;
