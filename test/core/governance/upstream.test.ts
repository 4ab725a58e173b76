import { readFileSync } from 'node:fs';
import { importText, realArchive } from '../../support/archives';
import { add, rename } from '../../support/proposals';
import { describeWithData, gcmd } from '../../support/shared-data';
import { published, verdictOn } from './support';

describeWithData('published proposals and the next upstream release', () => {
  const WAVES = 'EARTH SCIENCE > OCEANS > OCEAN WAVES';
  const upgraded = (archive) => importText(archive, readFileSync(gcmd('23.6', 'sciencekeywords.csv'), 'utf8')).archive;

  test.each(['starter', '14.3'])('a term added on %s survives the import of 23.6', (release) => {
    const archive = realArchive(release);
    const local = published(archive, add(verdictOn(archive, WAVES).concept.id, 'WAVE AGE'));
    expect(verdictOn(upgraded(local), `${WAVES} > WAVE AGE`).valid).toBe(true);
  });

  test('a local and an upstream rename of one concept conflict', () => {
    const archive = realArchive('14.3');
    const later = upgraded(archive).snapshot().tree('science');
    const isRenamed = ({ id, concept }) => (later.get(id) ?? { concept }).concept.label !== concept.label;
    const { id } = archive.snapshot().tree('science').entries.find(isRenamed);
    expect(() => upgraded(published(archive, rename(id, 'OUR NAME')))).toThrow(/"OUR NAME" locally/);
  });
});
