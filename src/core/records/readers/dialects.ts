import { dialect } from './stated';

// Where a format's schema spells out a list in words of its own.

export const CMR_PROGRESS = dialect({
  ACTIVE: 'IN WORK',
  COMPLETED: 'COMPLETE',
  DEPRECATED: null,
  PREPRINT: null,
  INREVIEW: null,
  SUPERSEDED: null,
});

export const CMR_ROLES = dialect({
  'METADATA AUTHOR': 'DIF AUTHOR',
  'SCIENCE CONTACT': null,
  'SCIENCE SOFTWARE DEVELOPMENT': null,
  'USER SERVICES': null,
});

/** MD_ProgressCode of ISO 19115 and 19115-1. */
export const ISO_PROGRESS = dialect({
  ...Object.fromEntries(
    'historicalArchive obsolete required underDevelopment final pending retired superseded tentative valid accepted notAccepted withdrawn proposed deprecated'
      .split(' ')
      .map((code) => [code, null]),
  ),
  completed: 'COMPLETE',
  onGoing: 'IN WORK',
  active: 'IN WORK',
});

/** In the order of their numbers in ISO 19115. */
const TOPICS = [
  'FARMING',
  'BIOTA',
  'BOUNDARIES',
  'CLIMATOLOGY/METEOROLOGY/ATMOSPHERE',
  'ECONOMY',
  'ELEVATION',
  'ENVIRONMENT',
  'GEOSCIENTIFIC INFORMATION',
  'HEALTH',
  'IMAGERY/BASE MAPS/EARTH COVER',
  'INTELLIGENCE/MILITARY',
  'INLAND WATERS',
  'LOCATION',
  'OCEANS',
  'PLANNING CADASTRE',
  'SOCIETY',
  'STRUCTURE',
  'TRANSPORTATION',
  'UTILITIES/COMMUNICATIONS',
];

/** MD_TopicCategoryCode is these labels in camel case. */
const TOPIC_CODES = {
  ...Object.fromEntries(TOPICS.map((label) => [label, label])),
  utilitiesCommunication: 'UTILITIES/COMMUNICATIONS',
  extraTerrestrial: 'EXTRA TERRESTRIAL',
};
export const ISO_TOPICS = dialect(TOPIC_CODES);

/** Under ISO's own name a topic may also be its number, `004`, or one that GCMD has not taken up. */
export const ISO_OWN_TOPICS = dialect({
  ...TOPIC_CODES,
  ...Object.fromEntries(TOPICS.map((label, i) => [String(i + 1).padStart(3, '0'), label])),
  disaster: null,
});
