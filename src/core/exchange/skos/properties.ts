import { appended, type Packed, unpack } from '../../list-map';

/** A prototype without members, so that no name of a property is mistaken for one of them. */
const EMPTY = Object.create(null) as object;

/**
 * The values of a node's properties. They are kept in an object, because nodes with the same properties then share
 * their names. A `Map` of arrays takes five times the memory.
 */
export class Properties<V extends object> {
  private readonly lists = Object.create(EMPTY) as Record<string, Packed<V>>;

  has(property: string): boolean {
    return this.lists[property] !== undefined;
  }

  get(property: string): readonly V[] {
    return unpack(this.lists[property]);
  }

  add(property: string, value: V): void {
    this.lists[property] = appended(this.lists[property], value);
  }

  set(property: string, values: V[]): void {
    this.lists[property] = values;
  }

  keys(): string[] {
    return Object.keys(this.lists);
  }
}
