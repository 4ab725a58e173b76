import type { components } from '../generated/api';

/** The API's shapes by name, as its OpenAPI document has them: `Dto['SchemeDto']`. */
export type Dto = components['schemas'];

export type Concept = Dto['ConceptDto'];
export type Hit = Dto['SearchResultDto'];
export type Change = Dto['ChangeDto'];
export type Verdict = Dto['VerdictDto'];
