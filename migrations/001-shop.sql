-- Lengths are whole numbers of 1/1600 mm, money is in cents, and times are ISO 8601 in UTC.
-- A row with deleted_at is hidden and can be restored. AUTOINCREMENT keeps an id from ever naming two things.

CREATE TABLE settings (
  name  TEXT PRIMARY KEY,
  value TEXT NOT NULL CHECK (json_valid(value))
) STRICT, WITHOUT ROWID;

CREATE TABLE materials (
  id         INTEGER PRIMARY KEY AUTOINCREMENT,
  name       TEXT NOT NULL,
  kind       TEXT NOT NULL CHECK (kind IN ('slab', 'roll')),
  veined     INTEGER NOT NULL CHECK (veined IN (0, 1)),
  created_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')),
  deleted_at TEXT
) STRICT;

-- Stock rows and order lines are saved as they are typed. A cell that is empty or cannot be read is NULL, so queries
-- see good numbers only, and `unreadable` keeps the typed text by column: {"length": "12oo"}.
-- `row_key` is the name that the editor gave the row; it keeps `id` the same through edits and moves.

CREATE TABLE stock (
  id          INTEGER PRIMARY KEY AUTOINCREMENT,
  material_id INTEGER NOT NULL REFERENCES materials (id),
  row_key     TEXT NOT NULL,
  position    INTEGER NOT NULL,
  code        TEXT NOT NULL,
  length      INTEGER CHECK (length > 0),
  width       INTEGER CHECK (width > 0),
  quantity    INTEGER CHECK (quantity >= 0),
  cost        INTEGER CHECK (cost >= 0),
  remnant     INTEGER NOT NULL CHECK (remnant IN (0, 1)),
  unreadable  TEXT CHECK (unreadable IS NULL OR json_valid(unreadable)),
  UNIQUE (material_id, row_key)
) STRICT;

CREATE TABLE orders (
  id         INTEGER PRIMARY KEY AUTOINCREMENT,
  number     TEXT NOT NULL,
  customer   TEXT NOT NULL,
  due        TEXT CHECK (due IS date(due)),
  created_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')),
  deleted_at TEXT
) STRICT;

CREATE INDEX orders_by_number ON orders (number);

CREATE TABLE order_lines (
  id          INTEGER PRIMARY KEY AUTOINCREMENT,
  order_id    INTEGER NOT NULL REFERENCES orders (id),
  row_key     TEXT NOT NULL,
  position    INTEGER NOT NULL,
  label       TEXT NOT NULL,
  length      INTEGER CHECK (length > 0),
  width       INTEGER CHECK (width > 0),
  quantity    INTEGER CHECK (quantity > 0),
  material_id INTEGER REFERENCES materials (id),
  follow_vein INTEGER NOT NULL CHECK (follow_vein IN (0, 1)),
  unreadable  TEXT CHECK (unreadable IS NULL OR json_valid(unreadable)),
  UNIQUE (order_id, row_key)
) STRICT;

CREATE INDEX order_lines_by_material ON order_lines (material_id, order_id);

CREATE TABLE plans (
  id         INTEGER PRIMARY KEY AUTOINCREMENT,
  name       TEXT NOT NULL,
  kind       TEXT NOT NULL CHECK (kind IN ('slab', 'roll')),
  status     TEXT NOT NULL CHECK (status IN ('optimal', 'feasible', 'partial')),
  summary    TEXT NOT NULL CHECK (json_valid(summary)),
  cost_basis TEXT NOT NULL,
  created_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')),
  deleted_at TEXT
) STRICT;

-- The job and the plan as files, in millimetres, so a plan reads the same whatever later happens to orders and stock.
-- They stand apart so that listing plans never pages through them.
CREATE TABLE plan_files (
  plan_id INTEGER PRIMARY KEY REFERENCES plans (id) ON DELETE CASCADE,
  job     TEXT NOT NULL CHECK (json_valid(job)),
  plan    TEXT NOT NULL CHECK (json_valid(plan))
) STRICT;

CREATE TABLE plan_orders (
  plan_id  INTEGER NOT NULL REFERENCES plans (id) ON DELETE CASCADE,
  order_id INTEGER NOT NULL REFERENCES orders (id),
  PRIMARY KEY (plan_id, order_id)
) STRICT, WITHOUT ROWID;

CREATE INDEX plan_orders_by_order ON plan_orders (order_id);
