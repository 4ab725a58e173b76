import { LIKELY_RULES } from '../../../src/core/validation/rules/likely';
import { parseAndLookUp } from '../../../src/core/validation/parse-and-look-up';
import { validateKeyword } from '../../../src/core/validation/validate';
import { realArchive } from '../../support/archives';
import { describeWithData, RELEASES } from '../../support/shared-data';

const AIR = 'EARTH SCIENCE > ATMOSPHERE';
const CARBON = `${AIR} > ATMOSPHERIC CHEMISTRY > CARBON AND HYDROCARBON COMPOUNDS`;
const WATER = 'EARTH SCIENCE > TERRESTRIAL HYDROSPHERE > WATER QUALITY/WATER CHEMISTRY';

/** For each rule: a scheme, a value, the label that it infers, and perhaps a long name. */
const EXAMPLES = {
  'reworded-long-name': [
    ['instruments', 'VIIRS', 'VIIRS', 'Visible Infrared Imaging Radiometer Suite'],
    ['platforms', 'SMAP', 'SMAP', 'Soil Moisture Active Passive'],
  ],
  'same-label': [
    ['science', `${AIR} > ATMOSPHERIC TEMPERATURE > AIR TEMPERATURE`, 'AIR TEMPERATURE'],
    ['science', `${AIR} > ATMOSPHERIC WATER VAPOR > HUMIDITY`, 'HUMIDITY'],
    ['science', 'EARTH SCIENCE > BIOSPHERE > AQUATIC ECOSYSTEMS > PLANKTON > ZOOPLANKTON', 'ZOOPLANKTON'],
    ['science', `${AIR} > PRECIPITATON > PRECIPITATION RATE`, 'PRECIPITATION RATE'],
    ['science', 'EARTH SCIENCE > HYDROSPHERE > SNOW/ICE > SNOW COVER', 'SNOW COVER'],
    ['science', 'PRECIPITATION RATE', 'PRECIPITATION RATE'],
  ],
  punctuation: [
    ['dataformat', 'HDF-5', 'HDF5'],
    ['platforms', 'Suomi NPP', 'Suomi-NPP'],
    ['instruments', 'SSMI', 'SSM/I', 'Special Sensor Microwave Imager'],
  ],
  'other-name': [['platforms', 'Deep Space Climate Observatory', 'DSCOVR']],
  plural: [['instruments', 'RAIN GAUGE', 'RAIN GAUGES']],
  'long-name': [['platforms', 'AM-1', 'Terra', 'Earth Observing System, Terra (AM-1)']],
  brackets: [
    ['instruments', 'Moderate Resolution Imaging Spectroradiometer (MODIS)', 'MODIS'],
    ['instruments', 'MODIS (Moderate-Resolution Imaging Spectroradiometer)', 'MODIS'],
    ['science', 'Sea Surface Temperature (SST)', 'SEA SURFACE TEMPERATURE'],
  ],
  'last-part': [
    ['providers', 'PO.DAAC', 'NASA/JPL/PODAAC'],
    ['providers', 'NCAR/RDA', 'UCAR/NCAR/CISL/RDA'],
    ['providers', 'Atmospheric Science Data Center', 'NASA/LARC/SD/ASDC'],
  ],
  typo: [
    ['science', 'PRECIPITATON RATE', 'PRECIPITATION RATE'],
    ['platforms', 'Aqau', 'Aqua'],
    ['platforms', 'Tera', 'Terra'],
    ['platforms', 'DSCVR', 'DSCOVR'],
    ['instruments', 'MODIIS', 'MODIS'],
    ['platforms', 'Sentinal-2A', 'Sentinel-2A'],
  ],
  qualifier: [
    ['science', `${CARBON} > CARBON DIOXIDE`, 'ATMOSPHERIC CARBON DIOXIDE'],
    ['science', `${CARBON.replace(' > CARBON', '/CARBON')} > CARBON MONOXIDE`, 'ATMOSPHERIC CARBON MONOXIDE'],
    ['platforms', 'DC-8 > Douglas DC-8', 'NASA DC-8'],
  ],
  'repeated-words': [['science', `${WATER} > WATER POTABILITY`, 'POTABILITY']],
  'renamed-level': [
    ['science', `${AIR} > ATMOSPHERIC PHENOMENA > MONSOONS`, 'MONSOONS'],
    ['platforms', 'In Situ Ocean-based Platforms > SHIPS', 'Ships'],
  ],
  regrouped: [['science', 'EARTH SCIENCE > BIOSPHERE > TERRESTRIAL ECOSYSTEMS > URBAN LANDS', 'URBAN LANDS']],
  'broken-separator': [
    ['science', 'Earth Science - Oceans - Ocean Temperature -Water Temperature', 'WATER TEMPERATURE'],
    ['science', 'EARTH SCIENCE > OCEANS > OCEAN CHEMISTRY > PIGMENTS – CHLOROPHYLL', 'CHLOROPHYLL'],
  ],
};

test('every likely rule has examples', () => {
  expect(Object.keys(EXAMPLES)).toEqual(LIKELY_RULES.map(({ name }) => name));
});

describeWithData('likely keywords', () => {
  let alone, earlier, history;
  beforeAll(() => {
    alone = realArchive('23.6').snapshot();
    earlier = realArchive('14.3').snapshot();
    history = realArchive('starter', ...RELEASES).snapshot();
  });
  const labels = (verdict) => verdict.suggestions.map(({ label }) => label);

  describe.each(Object.entries(EXAMPLES))('%s', (name, examples) => {
    test.each(examples.map((example) => [...example, undefined].slice(0, 4)))(
      '%s: %s',
      (scheme, value, label, longName) => {
        const keyword = { scheme, value, longName };
        const question = parseAndLookUp(alone, alone.tree(scheme), keyword);
        const verdict = validateKeyword(alone, keyword);
        expect(LIKELY_RULES.find((rule) => rule.infer(question))?.name).toBe(name);
        expect(verdict).toMatchObject({ likely: { label }, because: expect.any(String) });
        expect(labels(verdict)[0]).toBe(label);
      },
    );
  });

  test.each([
    ['another number', 'platforms', 'NOAA-22'],
    ['a number more', 'platforms', 'Landsat 10'],
    ['another letter of a series', 'platforms', 'METOP-D'],
    ['another letter after a number', 'platforms', 'Sentinel-1D'],
    ['another Roman numeral', 'instruments', 'SAGE IV'],
    ['another number in a long name', 'instruments', 'IDCS NIMBUS-4 > Image Dissector Camera System on Nimbus-4'],
    ['a missing number', 'platforms', 'CRYOSAT'],
    ['a missing plus sign', 'instruments', 'ETM'],
    ['an added plus sign', 'instruments', 'MODIS+'],
    ['a typo of two keywords', 'locations', 'Austrlia'],
    ['a label of two keywords', 'locations', 'GEORGIA'],
    ['a last part of two providers', 'providers', 'MODAPS'],
    ['a last part under another body', 'providers', 'NOAA/PODAAC'],
    ['two qualifiers', 'science', `${AIR} > ATMOSPHERIC WATER VAPOR > PRECIPITABLE WATER`],
    ['another topic', 'science', 'EARTH SCIENCE > BIOSPHERE > PRECIPITATION RATE'],
    ['a sister branch', 'science', `${AIR} > ATMOSPHERIC TEMPERATURE > UPPER AIR TEMPERATURE > SKIN TEMPERATURE`],
    ['another country', 'locations', 'CONTINENT > NORTH AMERICA > CANADA > TEXAS'],
    ['two labels in a list', 'science', 'EARTH SCIENCE > OCEANS > OCEAN CHEMISTRY > PIGMENTS, CHLOROPHYLL'],
    ['a dash after a label that is not the parent', 'science', `${AIR} > CLOUDS -PRECIPITATION RATE`],
    ['a narrower keyword', 'science', 'EARTH SCIENCE > CRYOSPHERE > SEA ICE > RAFTED ICE FRACTION'],
    ['an unknown last level', 'science', `${AIR} > PRECIPITATION > PRECIPITATION RATE > DAILY`],
    ['brackets that name another keyword', 'instruments', 'MODIS (Advanced Very High Resolution Radiometer)'],
    ["a typo beside another's long name", 'instruments', 'MODIZ > Advanced Very High Resolution Radiometer'],
    ['an unrelated long name', 'projects', 'DART > Data Assimilation Research Testbed'],
    ["another keyword's long name", 'instruments', 'CIPS > Cloud Imaging Probe'],
    ["a long name nearer to another's", 'instruments', 'AMSR > Advanced Microwave Scanning Radiometer for EOS'],
    ['another department', 'providers', 'UMD/GEOG > Department of Physics, University of Maryland'],
  ])('nothing is likely for %s', (_, scheme, value) => {
    const { valid, fix, likely } = validateKeyword(alone, { scheme, value });
    expect({ valid, fix, likely }).toEqual({ valid: false });
  });

  test.each(['MOORINGS', 'Ships'])('a retired group leads to the keyword %s that has its name', (label) => {
    const value = `In Situ Ocean-based Platforms > ${label}`;
    expect(validateKeyword(history, { scheme: 'platforms', value })).toMatchObject({
      status: 'outdated',
      likely: { label },
    });
  });

  test.each([
    ['projects', 'STAQS', 'STACS'],
    ['projects', 'S - U > STAQS', 'STACS'],
    ['platforms', 'ALTIUS', 'ALTUS'],
    ['platforms', 'MuSat2', 'MTSAT-2'],
    ['instruments', 'FPCAS', 'FCAS'],
  ])('in %s, the new acronym %s only suggests %s', (scheme, value, label) => {
    const verdict = validateKeyword(earlier, { scheme, value });
    expect([verdict.status, verdict.fix, verdict.likely]).toEqual(['unknown', undefined, undefined]);
    expect(labels(verdict)).toContain(label);
  });

  test('a long name confirms that a short acronym was mistyped', () => {
    const keyword = { scheme: 'instruments', value: 'MODIZ' };
    expect(validateKeyword(alone, keyword).likely).toBeUndefined();
    const longName = 'Moderate Resolution Spectroradiometer';
    expect(validateKeyword(alone, { ...keyword, longName }).likely.label).toBe('MODIS');
  });

  test.each(['platforms', 'instruments', 'providers'])('a group of %s with its own id is incomplete', (scheme) => {
    for (const snapshot of [alone, history]) {
      const groups = snapshot.tree(scheme).entries.filter(({ selectable }) => !selectable);
      const verdicts = groups.map(({ id, concept }) => validateKeyword(snapshot, { scheme, value: concept.label, id }));
      expect(verdicts.filter(({ status }) => status === 'mismatch')).toEqual([]);
    }
    const { id, concept } = alone
      .tree(scheme)
      .entries.find((it) => /^(Rockets|Altimeters|DOI)$/.test(it.concept.label));
    const verdict = validateKeyword(alone, { scheme, value: concept.label, id });
    expect(verdict).toMatchObject({ status: 'incomplete', concept: { id } });
  });

  test('OCO suggests the OCO satellites', () => {
    for (const snapshot of [alone, history]) {
      const verdict = validateKeyword(snapshot, { scheme: 'platforms', value: 'OCO' });
      expect(verdict.fix ?? verdict.likely).toBeUndefined();
      expect(labels(verdict).slice(0, 2)).toEqual(['OCO-2', 'OCO-3']);
    }
  });

  test.each([
    ['science', 'SST', 'SEA SURFACE TEMPERATURE'],
    ['science', 'SST anomaly', 'SEA SURFACE TEMPERATURE ANOMALY'],
    ['science', `${AIR} > ATMOSPHERIC TEMPERATURE > SURFACE AIR TEMPERATURE`, 'AIR TEMPERATURE'],
    ['projects', 'SC > Soil Collections', 'Soil'],
  ])('the first suggestion in %s for %s is %s', (scheme, value, label) => {
    expect(labels(validateKeyword(alone, { scheme, value }))[0]).toBe(label);
  });

  test('Terra does not suggest a terrace', () => {
    expect(labels(validateKeyword(alone, { scheme: 'science', value: 'Terra' })).join()).not.toContain('TERRACE');
  });
});
