export { type CheckOptions, checkRecord, checkRecordPaced } from './check';
export { type FixOptions, fixRecord } from './fix';
export { readRecord } from './read';
export { type MetadataRecord, RECORD_FORMATS, type RecordFormat, type StatedKeyword } from './record';
export * from './report';
