import type { Job } from '../../domain/job.ts';
import { requireMethod, type MethodName, type MethodOptions, type MethodRequest } from '../../domain/methods.ts';
import { auto } from './auto.ts';
import { grasp } from './grasp/grasp.ts';
import type { Method } from './method.ts';
import { mnlpc } from './mnlpc/mnlpc.ts';
import { residual } from './residual/residual.ts';

/** The table behind `--method`. */
const METHODS: { [Name in MethodName]: (options: MethodOptions<Name>) => Method } = {
  auto: () => auto,
  grasp: () => grasp,
  'residual-ffd': (options) => residual('ffd', options),
  'residual-greedy': (options) => residual('greedy', options),
  'residual-round-up': (options) => residual('round-up', options),
  mnlpc,
};

const make = <Name extends MethodName>(name: Name, options: object): Method =>
  METHODS[name](options as MethodOptions<Name>);

export function findMethod(request: MethodRequest, job: Job): Method {
  const { name, options } = requireMethod(request, job);
  return make(name, options);
}
