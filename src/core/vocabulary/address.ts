import { createHash } from 'node:crypto';
import { type Concept, derivedId, UUID_SOURCE } from './concept';

/** The `Link.type` of a retired concept's successor that its scheme does not hold. */
export const OUTSIDE_SUCCESSOR = 'successor';

const TRAILING_UUID = new RegExp(`(?:^|[/#:])(${UUID_SOURCE})/?$`, 'i');

/** The UUID that an address or a prefixed name ends in. */
export function uuidIn(iri: string): string | undefined {
  return TRAILING_UUID.exec(iri)?.[1]?.toLowerCase();
}

/**
 * The id of a concept whose address holds no UUID. The address is hashed first, because `derivedId` ignores case and
 * addresses do not.
 */
export function idForAddress(scheme: string, address: string): string {
  return derivedId(scheme, ['@', createHash('sha256').update(address).digest('hex')]);
}

/** Whether an id was made from this address. A stored address has `%20` where its file may have had a space. */
export function isAddressOf(scheme: string, address: string, id: string): boolean {
  return (
    uuidIn(address) === id || [address, address.replaceAll('%20', ' ')].some((it) => idForAddress(scheme, it) === id)
  );
}

/** The address of one of a concept's successors, if that was outside the file. */
export function successorAddress(scheme: string, { links = [] }: Concept, id: string): string | undefined {
  return links.find(({ type, url }) => type === OUTSIDE_SUCCESSOR && isAddressOf(scheme, url, id))?.url;
}
