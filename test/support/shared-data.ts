import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** Real releases and records, kept beside the checkout because they are not ours to commit. */
export const SHARED = join(__dirname, '..', '..', '..', 'shared', 'data');
export const RELEASES = ['10.7', '14.3', '23.6'];
export const gcmd = (...path) => join(SHARED, 'gcmd', ...path);

const present = existsSync(SHARED);
if (!present && process.env.CI) throw new Error(`CI needs the real data in ${SHARED}.`);

/** `describe`, or a visible skip when the real data is not there. Read the data in hooks and tests only. */
export const describeWithData = present ? describe : describe.skip;
