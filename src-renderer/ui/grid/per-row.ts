/**
 * Remembers what was worked out for each row. An edit replaces its row and no other, so a keystroke in a long grid
 * then costs one row's work.
 */
export function perRow<Row extends object, Value extends object>(workOut: (row: Row) => Value): (row: Row) => Value {
  const known = new WeakMap<Row, Value>();
  return (row) => {
    let value = known.get(row);
    if (!value) known.set(row, (value = workOut(row)));
    return value;
  };
}
