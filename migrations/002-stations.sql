-- The job's station limit, NULL for none, so that a list of plans can mark those whose order breaks it.
ALTER TABLE plans ADD stations INTEGER CHECK (stations > 0);
UPDATE plans SET stations = (SELECT job ->> '$.stations' FROM plan_files WHERE plan_id = id);

-- What one more station was found to save. NULL until a search for that has ended.
ALTER TABLE plans ADD limit_cost TEXT CHECK (limit_cost IS NULL OR json_valid(limit_cost));

-- `plan` lists its layouts in the order in which they are to be cut. Once a person has changed that order, this holds
-- each one's place in the solver's order, from 0, so that it can be restored.
ALTER TABLE plan_files ADD layout_order TEXT CHECK (layout_order IS NULL OR json_valid(layout_order));
