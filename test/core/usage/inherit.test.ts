import { atOnce } from '../../../src/core/turns';
import { withInheritedUse } from '../../../src/core/usage/inherit';
import { uuid } from '../../support/archives';
import { fixtureSnapshot } from '../../support/records';

test('the use of a replaced concept counts for its successor, and that of any other stays', () => {
  const counts = (byNumber) => new Map(Object.entries(byNumber).map(([n, records]) => [uuid(Number(n)), records]));
  const audited = { 4: 1, 9: 2, 11: 400, 12: 12, 999: 3 };
  expect(atOnce(withInheritedUse(counts(audited), fixtureSnapshot))).toEqual(counts({ ...audited, 12: 412 }));
});
