import type { DecodedText } from '../text/decode';
import type { Element } from '../text/xml';

/** The name of one of `FORMATS`. */
export type RecordFormat = string;

export interface RecordDocument extends DecodedText {
  syntax: 'xml' | 'json' | 'cdl';
  /**
   * The same tree for every syntax. In JSON a member is an element, and a list repeats it once an item. In CDL each
   * global attribute is a child of the root.
   */
  root: Element;
}

export interface MetadataRecord extends RecordDocument {
  format: RecordFormat;
  /** The identifier that the record gives itself. */
  id: string | null;
  /** The name that distinguishes it from the other records of its file. It is set only if there are others. */
  name?: string;
  /** In document order. */
  keywords: StatedKeyword[];
  /** The keyword fields that hold lists of three or more items. */
  lists: Slot[];
}

/** All that was found in one file. */
export interface RecordFile {
  records: MetadataRecord[];
  /** The lines at which records in an unknown format start. */
  unreadLines: number[];
}

/** What the reader of one format finds. */
export type RecordContent = Pick<MetadataRecord, 'id' | 'keywords'> & {
  /** Elements that later ones override. Their content is not in force, so it is not checked. */
  overridden?: Element[];
};

/** Where a value is written: the text of an element, or one of its attributes. */
export interface Slot {
  element: Element;
  attribute?: string;
}

/** A keyword that is written with one element for each level. */
export interface LevelsLayout {
  kind: 'levels';
  /** Paths below the keyword's element, from the top level down. */
  levels: readonly string[];
  /** The free text after the levels. */
  detail?: string;
}

/** A short name and a long name, each in an element of its own. */
export interface NamesLayout {
  kind: 'names';
  short: Slot;
  long?: Slot;
  /** The name of the element that may be added after the short name. */
  longElement?: string;
  /** The name of elements that the schema puts between the two. */
  between?: string;
  /** The schema demands that element, so it is never dropped. */
  longRequired?: boolean;
}

/** A path, `SHORT > Long name` or a label, as all or part of one value. */
export interface TextLayout extends Slot {
  kind: 'text';
  /** Offsets into the value. */
  from: number;
  to: number;
  /** The field may hold the last label of a path alone. */
  label?: boolean;
  /** In a list: where else it may end, since a label can hold the separator. */
  reach?: readonly number[];
  /** The position, from 0, at which a padded path turns into free text. */
  detailAt?: number;
  /** Each level follows its name and a colon instead of a `>`. */
  tags?: readonly string[];
}

/** A keyword as a record states it, before it is looked up in any release. */
export interface StatedKeyword {
  scheme: string;
  /** Levels are joined by ` > `; free text that has an element of its own is not part of it. */
  value: string;
  longName?: string;
  detail?: string;
  /** The UUID beside the text. */
  id?: string;
  line: number;
  element: Element;
  layout: LevelsLayout | NamesLayout | TextLayout;
  /** Where the UUID is, or may be added. */
  idSlot?: Required<Slot>;
  /** Other values that may hold the UUID, such as the keyword's address. */
  idCopies?: readonly Slot[];
  /** Beside a platform: its type, which should name a group above it. */
  type?: Element;
  /** The single labels that it is joined from, which may prove to be several paths. */
  labels?: StatedKeyword[];
  /** The field also takes free text, so the value counts as a keyword only if it is valid, and is never changed. */
  free?: boolean;
  /** Other schemes that the field draws on. */
  alternatives?: readonly string[];
  /** The thesaurus names no scheme at all, so even a lone word goes to the scheme that it fits best. */
  anyShortName?: boolean;
  /** Nothing says that it is GCMD's, so it counts only if it starts as one of the scheme's paths does. */
  presumed?: boolean;
  /** It was found under no thesaurus name or under another thesaurus's. It counts only if it is clearly a GCMD path. */
  stray?: 'unnamed' | 'foreign';
  /** The name of the scheme's first level, if the format has no field for it. */
  omits?: string;
  /** The format's own words, by `nameKey`, each with the keyword that it stands for, if there is one. */
  dialect?: ReadonlyMap<string, string | null>;
}
