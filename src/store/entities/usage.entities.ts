export const USAGE_ENTITIES = [];
