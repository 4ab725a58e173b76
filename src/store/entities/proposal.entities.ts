export const PROPOSAL_ENTITIES = [];
