/** Lengths are whole numbers of 1/1600 mm, which holds both 0.01 mm and 1/64 in exactly. */
export const UNITS_PER_MM = 1600;
export const MAX_LENGTH_MM = 1_000_000;

export const fromMm = (mm: number): number => Math.round(mm * UNITS_PER_MM);
export const toMm = (length: number): number => length / UNITS_PER_MM;

/** Millimetres with no unit and no trailing zeros: "2200", "3.175". */
export function formatLength(length: number): string {
  return String(Number(toMm(length).toFixed(3)));
}
