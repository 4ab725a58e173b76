import type { RecordFormat } from '../record';
import type { RecordFinding } from '../report';
import type { FieldPath } from './field-path';
import type { FormName } from './forms';

/** What a community demands of a record beyond valid keywords. It is plain data. */
export interface Profile {
  name: string;
  title: string;
  /** The formats whose fields it knows. Its keyword rules hold for every format. */
  formats: RecordFormat[];
  fieldRules: FieldRule[];
  keywordRules: KeywordRule[];
  /** What the user should know about how its file was read. */
  warnings?: string[];
}

export interface ProfileRule {
  rule: string;
  severity: RecordFinding['severity'];
  /** A sentence that follows each message. */
  advice?: string;
  required?: boolean;
}

/** The demands on one field of one format. */
export interface FieldRule extends ProfileRule {
  format: RecordFormat;
  field: FieldPath;
  /** The rule holds within each of these elements; by default once, for the record. */
  in?: FieldPath;
  /** The rule does not hold for a record, or an element of `in`, that has this. */
  unless?: FieldPath;
  once?: boolean;
  maxLength?: number;
  maxLineLength?: number;
  pattern?: RegExp;
  form?: FormName;
  values?: string[];
  sameAs?: FieldPath;
  /** A field of the same element that this one must not lie above or after. */
  atMost?: FieldPath;
}

export interface KeywordRule extends ProfileRule {
  scheme: string;
  /** What messages call the scheme. */
  schemeTitle: string;
  /** The fewest levels that each keyword must have. */
  minDepth?: number;
  /** At least one keyword must be one of these or lie below one. */
  includes?: string[];
}

/** A finding before its rule is added. */
export interface Violation {
  message: string;
  line: number;
  severity?: 'warning';
}
