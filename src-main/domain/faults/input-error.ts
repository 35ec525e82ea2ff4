import type { z } from 'zod';
import type { SizeExcess } from '../job/job-size.ts';

export interface InputProblem {
  /** Where the fault is, such as "pieces[2].width". Empty for the input as a whole. */
  field: string;
  cause: string;
  /** For a job that is too large: the cause as data, which a screen can word in another language. */
  excess?: SizeExcess;
}

/** Input that we cannot use, as opposed to a fault of ours. */
export class InputError extends Error {
  readonly problems: InputProblem[];

  constructor(problems: InputProblem[]) {
    super(problems.map(({ field, cause }) => (field ? `${field}: ${cause}` : cause)).join('\n'));
    this.name = 'InputError';
    this.problems = problems;
  }
}

/** For input with one fault. */
export const badInput = (field: string, cause: string): InputError => new InputError([{ field, cause }]);

export function fieldName(path: readonly PropertyKey[]): string {
  return path
    .map((key, depth) => (typeof key === 'number' ? `[${key}]` : `${depth ? '.' : ''}${String(key)}`))
    .join('');
}

const TYPE_NAMES: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : String(value);
}

function describe(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is missing';
  const found = `, not ${show(issue.input)}`;
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}${found}`;
    case 'invalid_value':
      return `must be ${issue.values.map(show).join(' or ')}${found}`;
    case 'too_small':
      if (typeof issue.input === 'number')
        return `must be ${issue.inclusive ? 'at least' : 'over'} ${issue.minimum}${found}`;
      return issue.minimum === 1 ? 'must not be empty' : `needs at least ${issue.minimum} entries`;
    case 'too_big':
      if (typeof issue.input === 'number') return `must be at most ${issue.maximum}${found}`;
      return `is too long: the limit is ${issue.maximum}`;
    default:
      return undefined;
  }
}

/** Returns the data as the schema reads it, or throws an InputError that names each bad field. */
export function validate<Schema extends z.ZodType>(schema: Schema, data: unknown): z.output<Schema> {
  const result = schema.safeParse(data, { error: describe });
  if (result.success) return result.data;
  throw new InputError(result.error.issues.map((issue) => ({ field: fieldName(issue.path), cause: issue.message })));
}
