export const SUBSCRIPTION_ENTITIES = [];
