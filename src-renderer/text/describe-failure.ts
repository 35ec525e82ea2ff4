import type { FailureCode, FailureParams } from '../../src-main/shop/api.ts';
import { t } from './index.ts';

export function describeFailure<Code extends FailureCode>(failure: {
  code: Code;
  params: FailureParams[Code];
}): string {
  return t.failures[failure.code](failure.params);
}
