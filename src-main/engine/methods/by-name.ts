import type { Job } from '../../domain/job/job.ts';
import { requireMethod, type MethodName, type MethodOptions, type MethodRequest } from '../../domain/job/methods.ts';
import { auto } from './auto.ts';
import { grasp } from './grasp/grasp.ts';
import type { Method } from '../search/method.ts';
import { mnlpc } from './mnlpc/mnlpc.ts';
import { stackModel } from './open-stacks/stack-models.ts';
import { residual } from './residual/residual.ts';

/** The table behind `--method`. */
const METHODS: { [Name in MethodName]: (options: MethodOptions<Name>) => Method } = {
  auto: () => auto,
  grasp: () => grasp,
  'residual-ffd': (options) => residual('ffd', options),
  'residual-greedy': (options) => residual('greedy', options),
  'residual-round-up': (options) => residual('round-up', options),
  mnlpc,
  yli: stackModel('yli'),
  lgsrv: stackModel('lgsrv'),
  ci2: stackModel('ci2'),
  'yli-grouped': stackModel('yli-grouped'),
  'ci2-grouped': stackModel('ci2-grouped'),
  kantorovich: stackModel('kantorovich'),
  'amv-1': stackModel('amv-1'),
  'amv-2': stackModel('amv-2'),
};

const make = <Name extends MethodName>(name: Name, options: object): Method =>
  METHODS[name](options as MethodOptions<Name>);

export function findMethod(request: MethodRequest, job: Job): Method {
  const { name, options } = requireMethod(request, job);
  return make(name, options);
}
