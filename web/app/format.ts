export const number = (value: number): string => value.toLocaleString('en');

export const count = (value: number, one: string, many = `${one}s`): string =>
  `${number(value)} ${value === 1 ? one : many}`;

/** The day of an ISO timestamp, the same in every time zone. */
export const day = (date: string): string =>
  new Date(date).toLocaleDateString('en-GB', { day: 'numeric', month: 'short', year: 'numeric', timeZone: 'UTC' });

/** `has_instrument` and `exactMatch` as "Has instrument" and "Exact match". */
export function words(name: string): string {
  const text = name.replace(/([a-z])([A-Z\d])/g, '$1 $2').replace(/[_-]/g, ' ');
  return text.charAt(0).toUpperCase() + text.slice(1).toLowerCase();
}

export const levelName = (name: string): string => name.replaceAll('_', ' ');
