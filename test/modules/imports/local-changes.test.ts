import { readdirSync, readFileSync } from 'node:fs';
import { describeWithData, gcmd } from '../../support/shared-data';
import { importer } from './support';

const filesOf = (release) =>
  Object.fromEntries(readdirSync(gcmd(release)).map((name) => [name, readFileSync(gcmd(release, name))]));
const LOCAL_TERM = 'EARTH SCIENCE > OCEANS > OCEAN TEMPERATURE > FJORD SILL TEMPERATURE';
const ATLANTIC = 'OCEAN > ATLANTIC OCEAN > NORTH ATLANTIC OCEAN';

describeWithData('local changes made on 14.3, when 23.6 comes', () => {
  let it;

  beforeAll(async () => {
    it = await importer();
    await it.upload(filesOf('14.3'));
    // As a curator would: export, edit, import.
    const sheet = async (scheme) =>
      (await it.server.get(`schemes/${scheme}/export`, { format: 'csv' })).text.replace(/.*\n/, '');
    const edited = {
      'sciencekeywords.csv': `${await sheet('sciencekeywords')}${LOCAL_TERM.split(' > ').join()},,,,\n`,
      'locations.csv': (await sheet('locations')).replace('"GULF OF MEXICO"', '"GOLFO DE MEXICO"'),
    };
    expect((await it.upload(edited, { name: 'ours' })).body).toMatchObject({ kind: 'local', current: 'ours' });
  });

  test('a local and an upstream rename of one concept conflict, and nothing is written', async () => {
    const { status, body } = await it.upload(filesOf('23.6'));
    expect(status).toBe(409);
    expect(body.detail).toContain('prefer=upstream or prefer=local');
    expect(body.conflicts).toMatchObject([{ scheme: 'locations', message: expect.stringMatching(/GULF OF AMERICA/) }]);
    expect(await it.releases()).toEqual(['ours', '14.3', 'starter']);
    expect(await it.audit('release.import')).toHaveLength(2);
  });

  test("once that is settled, the local term survives and 23.6 stays NASA's", async () => {
    const { id } = (await it.verdict('science', LOCAL_TERM)).concept;
    const { status, body } = await it.upload(filesOf('23.6'), { prefer: 'upstream' });
    expect([status, body.release, body.current, body.conflicts.length]).toEqual([201, '23.6', '23.6-local', 1]);
    expect(await it.verdict('science', LOCAL_TERM)).toMatchObject({
      valid: true,
      release: '23.6-local',
      concept: { id },
    });
    expect((await it.verdict('science', LOCAL_TERM, { release: '23.6' })).valid).toBe(false);
    expect(await it.verdict('locations', `${ATLANTIC} > GOLFO DE MEXICO`)).toMatchObject({
      status: 'outdated',
      fix: { label: 'GULF OF AMERICA' },
    });
  });
});
