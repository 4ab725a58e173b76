export { type CheckOptions, checkRecord } from './check';
export { readRecord } from './read';
export { type MetadataRecord, RECORD_FORMATS, type RecordFormat, type StatedKeyword } from './record';
export * from './report';
