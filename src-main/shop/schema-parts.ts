import { z } from 'zod';
import { fromMm, MAX_LENGTH_MM } from '../domain/measures/length.ts';
import { MAX_TEXT } from '../domain/records/cell.ts';

export const MAX_LENGTH = fromMm(MAX_LENGTH_MM);

export const whole = (least: number, most: number): z.ZodNumber => z.number().int().min(least).max(most);
export const id = whole(1, Number.MAX_SAFE_INTEGER);
export const text = z.string().max(MAX_TEXT);
export const [distance, extent] = [whole(0, MAX_LENGTH), whole(1, MAX_LENGTH)];
