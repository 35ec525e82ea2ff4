import { z } from 'zod';
import { validate } from '../faults/input-error.ts';

const stack = z.union([z.string(), z.number()], 'must be the name of a stack');
const schema = z.object({ layouts: z.array(z.array(stack)) });

/** Reads the input of `slabline sequence`: for each layout, the stacks that it feeds. */
export const parseFeeds = (data: unknown): (string | number)[][] => validate(schema, data).layouts;
