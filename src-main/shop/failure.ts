import { InputError } from '../domain/faults/input-error.ts';
import { ENGLISH_FAILURES } from '../text/en/failures.ts';
import { TooMuchToPrint } from '../exchange/limits.ts';
import type { Failure, FailureCode, FailureParams } from './api.ts';

export function failure<Code extends FailureCode>(code: Code, params: FailureParams[Code]): Failure {
  const words = ENGLISH_FAILURES[code](params);
  // A terminal or a log shows the message alone, so it carries the detail that a screen leaves out.
  const { detail = '' } = params as { detail?: string };
  return { code, params, message: words.includes(detail) ? words : `${words} (${detail})` } as Failure;
}

export const detailOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** How a use case says no. It leaves the shop as a Result. */
export class Refusal<Code extends FailureCode = FailureCode> extends Error {
  readonly failure: Failure;

  constructor(code: Code, params: FailureParams[Code]) {
    const worded = failure(code, params);
    super(worded.message);
    this.name = 'Refusal';
    this.failure = worded;
  }
}

/** What a caller is told of an error that says no on purpose. Any other is a fault. */
export function refusalOf(error: unknown): Failure | undefined {
  if (error instanceof Refusal) return error.failure;
  if (error instanceof TooMuchToPrint) return failure('too-much-to-print', error.excess);
  return error instanceof InputError ? failure('invalid-input', { problems: error.problems }) : undefined;
}

/** The thread that draws a file has failed, for a `cause` that belongs in the log. */
export class PrintFault extends Error {
  readonly trouble: FailureParams['printing-failed']['trouble'];

  constructor(cause: unknown) {
    super(detailOf(cause), { cause });
    this.name = 'PrintFault';
    this.trouble = Object(cause).code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'out-of-memory' : 'crashed';
  }
}

/** Passes on what the store found, or refuses. */
export function found<T>(what: FailureParams['not-found']['what'], value: T | undefined | false): T {
  if (value === undefined || value === false) throw new Refusal('not-found', { what });
  return value;
}
