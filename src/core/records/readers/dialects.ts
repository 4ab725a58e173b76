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

/** MD_TopicCategoryCode is these labels in camel case. */
export const ISO_TOPICS = dialect(
  Object.fromEntries(
    [
      'CLIMATOLOGY/METEOROLOGY/ATMOSPHERE',
      'EXTRA TERRESTRIAL',
      'GEOSCIENTIFIC INFORMATION',
      'IMAGERY/BASE MAPS/EARTH COVER',
      'INLAND WATERS',
      'INTELLIGENCE/MILITARY',
      'PLANNING CADASTRE',
      'UTILITIES/COMMUNICATIONS',
    ]
      .map((label): [string, string] => [label, label])
      .concat([['utilitiesCommunication', 'UTILITIES/COMMUNICATIONS']]),
  ),
);
