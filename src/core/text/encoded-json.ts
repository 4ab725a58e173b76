declare const DECODED: unique symbol;

/**
 * A value as the UTF-8 bytes of its JSON. Large values take this form between PostgreSQL, the workers and a reply,
 * because the request thread can pass bytes on without reading them.
 */
export type Encoded<T> = Buffer & { readonly [DECODED]: T };

export const encodeJson = <T>(value: T): Encoded<T> => Buffer.from(JSON.stringify(value)) as Encoded<T>;

export const decodeJson = <T>(bytes: Encoded<T>): T => JSON.parse(bytes.toString()) as T;
