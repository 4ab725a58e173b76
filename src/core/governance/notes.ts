import { quote } from '../validation/verdict';
import { changedFields, DETAIL_FIELDS } from '../vocabulary/concept';
import { spellingText } from '../vocabulary/redirect';
import type { Effect, RedirectEffect } from './effect';
import type { Draft } from './draft';
import { fieldNoun } from '../vocabulary/field-nouns';

const list = new Intl.ListFormat('en-GB');

/** Plain text: the curator's own words, then what each proposal changed and whose work it was. */
export function releaseNotes(draft: Draft, preface = ''): string {
  const sections = [...draft.included].map(([{ number, title, author, approvals }, { effects, redirects }]) => {
    const credit = `by ${author.name}, approved by ${list.format(approvals.map(({ name }) => name))}`;
    const lines = effects.flatMap((effect) => sentences(effect).map((it) => `- ${effect.now.scheme.title}: ${it}.`));
    lines.push(...redirects.map((effect) => `- ${effect.now.scheme.title}: ${redirectSentence(effect)}.`));
    return [`Proposal ${number}: ${title} (${credit})`, ...lines].join('\n');
  });
  return [preface, ...sections].filter(Boolean).join('\n\n');
}

function redirectSentence({ spelling, after, now }: RedirectEffect): string {
  const shown = quote(spellingText(spelling));
  return after === null ? `took back the redirect of ${shown}` : `redirected ${shown} to ${now.shown(after)}`;
}

function sentences({ id, before, after, was, now }: Effect): string[] {
  if (after.retired) {
    const heirs = list.format((after.replacedBy ?? []).map((heir) => now.shown(heir)));
    if (before?.retired) return heirs ? [`the retired ${was.shown(id)} is now replaced by ${heirs}`] : [];
    return before ? [`retired ${was.shown(id)}${heirs && `, replaced by ${heirs}`}`] : [];
  }
  if (!before || before.retired) return [`${before ? 'restored' : 'added'} ${now.shown(id)}`];
  const changed = changedFields(before, after);
  const details = DETAIL_FIELDS.filter((field) => changed.includes(field)).map(fieldNoun);
  const destination = `${after.parent === null ? 'to' : 'under'} ${now.shown(after.parent)}`;
  return [
    ...(changed.includes('label') ? [`renamed ${was.shown(id)} to ${quote(after.label)}`] : []),
    ...(changed.includes('parent') ? [`moved ${was.shown(id)} ${destination}`] : []),
    ...(changed.includes('level') && !changed.includes('parent') ? [`changed the level of ${now.shown(id)}`] : []),
    ...(details.length > 0 ? [`changed the ${list.format(details)} of ${now.shown(id)}`] : []),
  ];
}
