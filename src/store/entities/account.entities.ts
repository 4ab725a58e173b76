export const ACCOUNT_ENTITIES = [];
