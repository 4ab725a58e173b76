import type { EntityManager } from 'typeorm';
import type { Encoded } from '../core/text/encoded-json';

/** The driver copies a statement's parameters in one go, so a large value goes in many statements. */
const BYTES_A_STATEMENT = 2 ** 19;

const continuesCharacter = (byte = 0) => byte >> 6 === 0b10;

/**
 * Sends a JSON value to the database without blocking the thread, and returns the SQL that stands for it until the
 * transaction ends. `set_config` keeps the pieces, since unlike a temporary table it needs no privilege.
 */
export async function sendJson(transaction: EntityManager, name: string, json: Encoded<unknown>): Promise<string> {
  const pieces: string[] = [];
  for (let start = 0, end; start < json.length; start = end) {
    end = start + BYTES_A_STATEMENT;
    while (continuesCharacter(json[end])) end--;
    const setting = `'valids.${name}_${pieces.length}'`;
    await transaction.query(`SELECT WHERE set_config(${setting}, $1, true) IS NULL`, [json.subarray(start, end)]);
    pieces.push(`current_setting(${setting})`);
  }
  return `CAST(array_to_string(ARRAY[${pieces.join()}], '') AS json)`;
}
