import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import type { OaiRequest } from '../../core/protocols/oai/request';

/**
 * This class only describes the arguments. OAI-PMH must answer a repeated, unknown or malformed argument with status 200
 * and an error in its own XML. class-validator would drop the unknown ones and refuse the others with 400, so
 * `core/protocols/oai/request.ts` checks the query string as it was sent.
 */
export class OaiArgumentsDto implements Omit<OaiRequest, 'verb'> {
  @ApiProperty({ description: 'One of the six verbs of OAI-PMH, such as `Identify` or `ListRecords`.' }) verb!: string;
  @ApiPropertyOptional({ description: 'The OAI identifier of one concept.' }) identifier?: string;
  @ApiPropertyOptional({ description: 'A format that `ListMetadataFormats` names.' }) metadataPrefix?: string;
  @ApiPropertyOptional({ description: 'List only what changed on or after this date or time.' }) from?: string;
  @ApiPropertyOptional({ description: 'List only what changed on or before this date or time.' }) until?: string;
  @ApiPropertyOptional({ description: 'A set that `ListSets` names.' }) set?: string;
  @ApiPropertyOptional({ description: 'The token at the end of the previous page.' }) resumptionToken?: string;
}
