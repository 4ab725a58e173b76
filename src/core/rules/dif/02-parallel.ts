import { type Check, phraseOfEntry, siblingsOf } from '../subject';
import { quote, setOf } from '../words';

/** A label that ends in the whole of a sibling's is a kind of that sibling. */
export const parallel: Check = (subject, { generic }) => {
  const own = phraseOfEntry(subject.entry);
  if (/[/(,]| and | or /i.test(subject.label)) return undefined;
  const broader = siblingsOf(subject).find((sibling) => {
    const phrase = phraseOfEntry(sibling);
    return own.endsWith(` ${phrase}`) && phrase.includes(' ') && !setOf(generic.words).has(phrase);
  });
  if (!broader) return undefined;
  const [label, other] = [quote(subject.label), quote(broader.concept.label)];
  return `${label} reads as narrower than its sibling ${other}. If it is a kind of that, put it under ${other}.`;
};
