import { solve } from '../solve.ts';
import { answerParent } from './answer.ts';

answerParent(solve);
