import { type Keywords, labelOf, levelsOf, longNameOf, type Term } from './keywords';
import { Placing } from './placing';
import { platformType, progressForUmm } from './words';

export const UMM_VERSION = {
  MetadataSpecification: {
    URL: 'https://cdn.earthdata.nasa.gov/umm/collection/v1.18.2',
    Name: 'UMM-C',
    Version: '1.18.2',
  },
};

const numbered = (stem: string) => [1, 2, 3].map((n) => stem + n);
const SCIENCE = ['Category', 'Topic', 'Term', ...numbered('VariableLevel'), 'DetailedVariable'];
const LOCATION = ['Category', 'Type', ...numbered('Subregion'), 'DetailedLocation'];
const CHRONO = ['Eon', 'Era', 'Period', 'Epoch', 'Stage', 'DetailedClassification'];

const levelled = (names: readonly string[]) => (term: Term) => Object.fromEntries(levelsOf(term, names));
const names = (term: Term) => ({ ShortName: labelOf(term), LongName: longNameOf(term) });
/** The schema allows no empty list. */
const some = <T>(items: T[]) => (items.length > 0 ? items : undefined);

export function writeUmm(keywords: Keywords): object {
  const placing = new Placing(keywords);
  const all = <T>(scheme: string, write: (term: Term) => T) => some(placing.take(scheme).map(write));
  const units = all('chronounits', levelled(CHRONO));
  const formats = all('dataformat', (term) => ({ Format: labelOf(term) }));
  return {
    ScienceKeywords: all('sciencekeywords', levelled(SCIENCE)),
    LocationKeywords: all('locations', levelled(LOCATION)),
    Platforms: some(
      placing.platforms().map(({ platform, instruments }) => ({
        ...(platform && { Type: platformType(platform), ...names(platform) }),
        Instruments: some(instruments.map(names)),
      })),
    ),
    Projects: all('projects', names),
    DataCenters: all('providers', names),
    DirectoryNames: all('idnnode', names),
    ISOTopicCategories: all('isotopiccategory', labelOf),
    TemporalKeywords: all('temporalresolutionrange', labelOf),
    PaleoTemporalCoverages: units && [{ ChronostratigraphicUnits: units }],
    CollectionProgress: placing.take('datasetprogress', 1).map(progressForUmm)[0],
    DataLanguage: placing.take('datasetlanguage', 1).map(labelOf)[0],
    RelatedUrls: all('rucontenttype', (term) => levelled(term.tree.scheme.levels)(term)),
    ArchiveAndDistributionInformation: formats && { FileDistributionInformation: formats },
    AncillaryKeywords: some(placing.rest()),
  };
}
