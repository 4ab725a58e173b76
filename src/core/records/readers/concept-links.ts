import { LIMITS } from '../../limits';
import { UUID_SOURCE } from '../../vocabulary/concept';

/** The address of a concept at NASA, at another KMS, or at a Valids server. */
const CONCEPT_LINK = new RegExp(String.raw`(?:gcmd|/kms/|/id/)\S{0,200}?(${UUID_SOURCE})`, 'i');
/** Other thesauri have addresses with `/id/` too, so only these show that a concept is GCMD's. */
const GCMD_LINK = /gcmd|nasa\.gov\/kms\/|\/kms\/concept/i;

/** The UUID in a link to a concept, and whether the link alone shows that the concept is a GCMD keyword. */
export function readConceptLink(address: string): { id: string; isGcmd: boolean } | undefined {
  const text = address.slice(0, LIMITS.textLength);
  const id = CONCEPT_LINK.exec(text)?.[1];
  return id ? { id, isGcmd: GCMD_LINK.test(text) } : undefined;
}
