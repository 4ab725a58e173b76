// `src/sources/profiles.ts` finds a profile by name or file; `checkRecord` takes `{ inspect: inspector(profile) }`.
export { inspector } from './inspect';
export { parseProfile } from './parse';
export type { Profile } from './profile';
