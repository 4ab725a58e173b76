/**
 * A copy of plain data whose strings stand alone. A substring keeps the whole text that it was cut from in memory, and
 * takes two bytes a character if any character of that text does. Fields that are undefined are dropped.
 */
export function detached<T>(value: T): T {
  return JSON.parse(JSON.stringify(value)) as T;
}
