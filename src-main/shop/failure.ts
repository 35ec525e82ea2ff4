import { ENGLISH_FAILURES } from '../domain/wording/failures.ts';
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

/** Passes on what the store found, or refuses. */
export function found<T>(what: FailureParams['not-found']['what'], value: T | undefined | false): T {
  if (value === undefined || value === false) throw new Refusal('not-found', { what });
  return value;
}
