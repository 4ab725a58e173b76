import type { ReactNode } from 'react';

interface Props<T> {
  label: string;
  /** One item, as in "Add a link". */
  noun: string;
  items: readonly T[];
  onChange: (items: T[]) => void;
  /** A new item; or give `adder`, a control that adds one. */
  blank?: T;
  adder?: ReactNode;
  children: (item: T, change: (item: T) => void) => ReactNode;
}

export function ListField<T>({ label, noun, items, onChange, blank, adder, children }: Props<T>) {
  return (
    <fieldset className="list-field">
      <legend className="caption">{label}</legend>
      {items.map((item, i) => (
        <div key={i} className="toolbar" role="group" aria-label={`${noun} ${i + 1}`}>
          {children(item, (next) => onChange(items.with(i, next)))}
          <button type="button" aria-label={`Remove ${noun} ${i + 1}`} onClick={() => onChange(items.toSpliced(i, 1))}>
            Remove
          </button>
        </div>
      ))}
      {adder}
      {blank && (
        <button type="button" className="small" onClick={() => onChange([...items, blank])}>
          Add {/^[aeiou]/.test(noun) ? 'an' : 'a'} {noun}
        </button>
      )}
    </fieldset>
  );
}
