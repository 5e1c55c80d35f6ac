import { z } from 'zod';

export const schema: z.ZodType = z.object({ host: z.string(), port: z.number() });
