-- What a person has made of a draft, and what their edits would wipe out. NULL until the first edit.
ALTER TABLE plans ADD by_hand TEXT CHECK (by_hand IS NULL OR json_valid(by_hand));
ALTER TABLE plan_files ADD as_planned TEXT CHECK (as_planned IS NULL OR json_valid(as_planned));

-- Until now they stood inside the summary and the plan file.
UPDATE plans SET by_hand = summary -> 'byHand', summary = json_remove(summary, '$.byHand')
WHERE summary -> 'byHand' IS NOT NULL;
UPDATE plan_files SET as_planned = plan -> 'asPlanned', plan = json_remove(plan, '$.asPlanned')
WHERE plan -> 'asPlanned' IS NOT NULL;
