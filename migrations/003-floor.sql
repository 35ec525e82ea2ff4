-- `price` is in cents for a m², or a m of roll. The standard size can be bought when the yard runs short.
ALTER TABLE materials ADD thickness INTEGER CHECK (thickness > 0);
ALTER TABLE materials ADD price INTEGER CHECK (price >= 0);
ALTER TABLE materials ADD standard_length INTEGER CHECK (standard_length > 0);
ALTER TABLE materials ADD standard_width INTEGER CHECK (standard_width > 0);
ALTER TABLE materials ADD unreadable TEXT CHECK (unreadable IS NULL OR json_valid(unreadable));

ALTER TABLE stock ADD lot TEXT NOT NULL DEFAULT '';
ALTER TABLE stock ADD location TEXT NOT NULL DEFAULT '';
ALTER TABLE stock ADD defects TEXT NOT NULL DEFAULT '[]' CHECK (json_valid(defects));
-- For a remnant: the cut that made it, and the code of what it was cut from.
ALTER TABLE stock ADD made_by INTEGER REFERENCES plan_slabs (id);
ALTER TABLE stock ADD parent TEXT;
-- Rows that have left the yard stay, since plans refer to them and either can be undone.
ALTER TABLE stock ADD gone TEXT CHECK (gone IN ('used', 'deleted'));
CREATE INDEX stock_in_yard ON stock (material_id, position) WHERE gone IS NULL;
CREATE INDEX stock_by_code ON stock (code COLLATE NOCASE);
CREATE INDEX stock_by_maker ON stock (made_by) WHERE made_by IS NOT NULL;

ALTER TABLE orders ADD notes TEXT NOT NULL DEFAULT '';
ALTER TABLE orders ADD one_lot INTEGER NOT NULL DEFAULT 0 CHECK (one_lot IN (0, 1));
ALTER TABLE order_lines ADD edges TEXT NOT NULL DEFAULT '[]' CHECK (json_valid(edges));

ALTER TABLE plans ADD state TEXT NOT NULL DEFAULT 'draft' CHECK (state IN ('draft', 'released', 'done', 'cancelled'));
ALTER TABLE plans ADD released_at TEXT;
-- What a search in the history looks through: the orders, materials and stock codes as they stood at release.
ALTER TABLE plans ADD words TEXT NOT NULL DEFAULT '';
CREATE INDEX plans_by_state ON plans (state, released_at);
-- The stock rows and order lines behind the job's ids. NULL in a plan that was made before they were kept.
ALTER TABLE plan_files ADD sources TEXT CHECK (sources IS NULL OR json_valid(sources));

-- The ledger: one row for each slab or roll of a released plan. A waiting row reserves its stock and its pieces.
-- `stock_id` is NULL for a size to buy. Sizes are areas in m², or lengths in m.
CREATE TABLE plan_slabs (
  id          INTEGER PRIMARY KEY AUTOINCREMENT,
  plan_id     INTEGER NOT NULL REFERENCES plans (id),
  number      INTEGER NOT NULL,
  layout      INTEGER NOT NULL,
  material_id INTEGER NOT NULL REFERENCES materials (id),
  stock_id    INTEGER REFERENCES stock (id),
  state       TEXT NOT NULL DEFAULT 'waiting' CHECK (state IN ('waiting', 'cut', 'broken', 'cancelled')),
  step        INTEGER NOT NULL DEFAULT 0,
  broken      TEXT NOT NULL DEFAULT '[]' CHECK (json_valid(broken)),
  ended_at    TEXT,
  stock_size  REAL NOT NULL,
  piece_size  REAL NOT NULL,
  kept_size   REAL NOT NULL,
  UNIQUE (plan_id, number)
) STRICT;

CREATE INDEX plan_slabs_waiting ON plan_slabs (stock_id) WHERE state = 'waiting';
CREATE INDEX plan_slabs_by_stock ON plan_slabs (stock_id, state);
CREATE INDEX plan_slabs_by_month ON plan_slabs (substr(ended_at, 1, 7), material_id, stock_size, piece_size, kept_size)
  WHERE state IN ('cut', 'broken');

-- How many whole pieces of an order line a slab gives.
CREATE TABLE plan_pieces (
  slab_id  INTEGER NOT NULL REFERENCES plan_slabs (id),
  order_id INTEGER NOT NULL REFERENCES orders (id),
  line_key TEXT NOT NULL,
  count    INTEGER NOT NULL CHECK (count >= 0),
  PRIMARY KEY (slab_id, order_id, line_key)
) STRICT, WITHOUT ROWID;

CREATE INDEX plan_pieces_by_line ON plan_pieces (order_id, line_key);

-- A cache for lists and searches. The triggers drop what a write outdates, and the next search works it out again.
CREATE TABLE order_figures (
  order_id  INTEGER PRIMARY KEY REFERENCES orders (id),
  pieces    INTEGER NOT NULL,
  cut       INTEGER NOT NULL,
  unplanned INTEGER NOT NULL,
  problems  INTEGER NOT NULL,
  kinds     TEXT NOT NULL,
  progress  TEXT NOT NULL,
  words     TEXT NOT NULL
) STRICT;

CREATE TRIGGER order_saved AFTER UPDATE ON orders BEGIN
  DELETE FROM order_figures WHERE order_id = NEW.id;
END;

CREATE TRIGGER material_changed AFTER UPDATE OF kind, deleted_at ON materials
WHEN NEW.kind IS NOT OLD.kind OR NEW.deleted_at IS NOT OLD.deleted_at BEGIN
  DELETE FROM order_figures WHERE order_id IN (SELECT order_id FROM order_lines WHERE material_id = NEW.id);
END;

CREATE TRIGGER pieces_reserved AFTER INSERT ON plan_pieces BEGIN
  DELETE FROM order_figures WHERE order_id = NEW.order_id;
END;

CREATE TRIGGER slab_changed AFTER UPDATE OF state, broken ON plan_slabs BEGIN
  DELETE FROM order_figures WHERE order_id IN (SELECT order_id FROM plan_pieces WHERE slab_id = NEW.id);
END;

-- Which plans cut which sizes, in millimetres with the longer side first, to find those that suit a new job.
CREATE TABLE plan_sizes (
  material TEXT NOT NULL,
  longer   REAL NOT NULL,
  shorter  REAL NOT NULL,
  plan_id  INTEGER NOT NULL REFERENCES plans (id) ON DELETE CASCADE,
  quantity INTEGER NOT NULL,
  PRIMARY KEY (material, longer, shorter, plan_id)
) STRICT, WITHOUT ROWID;

CREATE VIEW sizes_in_jobs AS
SELECT material, max(length, width) AS longer, min(length, width) AS shorter, plan_id, quantity
FROM (
  SELECT plan_id, coalesce(value ->> 'material', '') AS material, value ->> 'length' AS length,
    coalesce(value ->> 'width', 0) AS width, coalesce(value ->> 'quantity', 1) AS quantity
  FROM plan_files, json_each(job, '$.pieces')
);

INSERT INTO plan_sizes SELECT material, longer, shorter, plan_id, sum(quantity) FROM sizes_in_jobs GROUP BY 1, 2, 3, 4;

CREATE TRIGGER plan_stored AFTER INSERT ON plan_files BEGIN
  INSERT INTO plan_sizes SELECT material, longer, shorter, plan_id, sum(quantity) FROM sizes_in_jobs
  WHERE plan_id = NEW.plan_id GROUP BY 1, 2, 3, 4;
END;
