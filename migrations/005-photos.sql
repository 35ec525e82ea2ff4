-- `digest` is the SHA-256 of the file, so one picture of several slabs is kept once. `spare_since` is when it was
-- first found that nothing shows the photo.
CREATE TABLE photos (
  id          INTEGER PRIMARY KEY AUTOINCREMENT,
  digest      TEXT NOT NULL UNIQUE,
  spare_since TEXT
) STRICT;

-- Apart, because SQLite writes a whole row again to change any of it.
CREATE TABLE photo_files (
  photo_id INTEGER PRIMARY KEY REFERENCES photos (id) ON DELETE CASCADE,
  jpeg     BLOB NOT NULL
) STRICT;

-- `corners` are the stone's four, in the photo's pixels and clockwise from its top-left. `length` and `width` are the
-- row's size when they were marked. A remnant has its own corners in its parent's photo.
CREATE TABLE stock_photos (
  stock_id INTEGER PRIMARY KEY REFERENCES stock (id),
  photo_id INTEGER NOT NULL REFERENCES photos (id) ON DELETE CASCADE,
  corners  TEXT NOT NULL CHECK (json_valid(corners)),
  length   INTEGER NOT NULL CHECK (length > 0),
  width    INTEGER NOT NULL CHECK (width > 0)
) STRICT;

CREATE INDEX stock_photos_by_photo ON stock_photos (photo_id);

-- The rows of stock_photos for a plan's slabs, as they stood at its release.
CREATE TABLE plan_photos (
  plan_id  INTEGER NOT NULL REFERENCES plans (id),
  stock_id INTEGER NOT NULL REFERENCES stock (id),
  photo_id INTEGER NOT NULL REFERENCES photos (id),
  corners  TEXT NOT NULL CHECK (json_valid(corners)),
  length   INTEGER NOT NULL CHECK (length > 0),
  width    INTEGER NOT NULL CHECK (width > 0),
  PRIMARY KEY (plan_id, stock_id)
) STRICT, WITHOUT ROWID;

CREATE INDEX plan_photos_by_photo ON plan_photos (photo_id);
