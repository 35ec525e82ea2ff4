-- The seams that a person has forced, the draft in which the last was asked for, and the near misses. All are JSON.
ALTER TABLE plan_files ADD forced TEXT;
ALTER TABLE plan_files ADD before_change TEXT;
ALTER TABLE plan_files ADD near_misses TEXT;
