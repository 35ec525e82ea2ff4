/** Lengths are whole numbers of 1/1600 mm, which holds both 0.01 mm and 1/64 in exactly. */
export const UNITS_PER_MM = 1600;
export const MAX_LENGTH_MM = 1_000_000;

export const fromMm = (mm: number): number => Math.round(mm * UNITS_PER_MM);
export const toMm = (length: number): number => length / UNITS_PER_MM;

/** Millimetres with no unit and no trailing zeros: "2200", "3.175". */
export function formatLength(length: number): string {
  return String(Number(toMm(length).toFixed(3)));
}

/** Reads millimetres as typed, with a decimal point or comma. Null when the text is no length. */
export function parseLength(text: string): number | null {
  const number = /^(\d+(?:[.,]\d*)?|[.,]\d+)\s*(?:mm)?$/i.exec(text.trim())?.[1];
  if (number === undefined) return null;
  const mm = Number(number.replace(',', '.'));
  return mm <= MAX_LENGTH_MM ? fromMm(mm) : null;
}

/** Reads the side of a piece or slab. Refuses zero, and "1.200", which may mean 1200 as well as 1.2. */
export function parseSide(text: string): number | null {
  if (/^[1-9]\d{0,2}[.,]\d{3}\s*$/.test(text.trim())) return null;
  return parseLength(text) || null;
}
