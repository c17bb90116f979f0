import { answer, record } from './jane-jitless.mjs';

export default async (input) => answer(await record.run(input));
