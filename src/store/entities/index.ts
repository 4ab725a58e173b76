import { ChangeRow, EditionRow, ReleaseRow, RevisionRow, StateRow } from './release.entities';

export const ENTITIES = [ReleaseRow, EditionRow, RevisionRow, ChangeRow, StateRow];
