import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { type Side, SIDES } from '../../core/importing/sides';
import type { ImportReport } from '../../core/importing/plan';
import type { HeldProposal, StoredImport } from '../../store/releases/imports';
import { CountsDto } from '../concepts/change.dto';
import { Choice, Flag, Text } from '../http/input';
import { ProblemDto } from '../http/problem';

/** The options of an import, which may be in the query or in the form. */
export class ImportOptionsDto {
  @Text({ description: "By default the version in the files' banner." }) name?: string;
  @Text({ description: "By default the revision in the files' banner." }) date?: string;
  @Text({ description: 'The scheme of a file that does not say; a new name defines a scheme.' }) scheme?: string;
  @Choice(SIDES, { description: 'Settles conflicts with local changes.' }) prefer?: Side;
  @Flag({ description: 'Go ahead even if more than half of a scheme is removed.' }) force?: boolean;
  @Flag({ description: 'Report what would change and store nothing.' }) dryRun?: boolean;
  @Text({ description: 'The name of a file that is sent as the whole body.' }) fileName?: string;
}

export class ImportFormDto extends ImportOptionsDto {
  @ApiProperty({ type: 'array', items: { type: 'string', format: 'binary' } }) files!: unknown[];
}

class ImportedSchemeDto {
  @ApiProperty() name!: string;
  @ApiProperty() file!: string;
  @ApiProperty() count!: number;
  @ApiProperty({ description: 'Against the release that this one was built on.' }) counts!: CountsDto;
  @ApiPropertyOptional({ description: 'How many of those added had been retired, if any.' }) restored?: number;
}

export class ImportConflictDto {
  @ApiProperty() scheme!: string;
  @ApiProperty({ format: 'uuid' }) id!: string;
  @ApiProperty() label!: string;
  @ApiProperty() message!: string;
}

export class HeldProposalDto implements HeldProposal {
  @ApiProperty({ format: 'uuid' }) id!: string;
  @ApiProperty() number!: number;
  @ApiProperty() title!: string;
  @ApiProperty({ description: 'Why it no longer applies.' }) message!: string;
}

export class ImportReportDto implements StoredImport {
  @ApiProperty() release!: string;
  @ApiProperty({ format: 'date-time' }) date!: string;
  @ApiProperty({ enum: ['starter', 'upstream', 'local'] }) kind!: ImportReport['kind'];
  @ApiProperty({ enum: ['imported', 'back-filled', 'unchanged'] }) outcome!: ImportReport['outcome'];
  @ApiProperty({ description: 'The current release afterwards.' }) current!: string;
  @ApiProperty({ type: [ImportedSchemeDto] }) schemes!: ImportedSchemeDto[];
  @ApiProperty({ type: [ImportConflictDto], description: 'Those that `prefer` settled.' })
  conflicts!: ImportConflictDto[];
  @ApiProperty({ type: [String] }) warnings!: string[];
  @ApiProperty({ type: [HeldProposalDto], description: 'The approved proposals that this puts on hold.' })
  held!: HeldProposalDto[];
  @ApiPropertyOptional({ description: 'The local release that holds the mappings which came with the keywords.' })
  mappingRelease?: string;
  @ApiProperty() dryRun!: boolean;
}

export class ImportProblemDto extends ProblemDto {
  @ApiPropertyOptional({ type: [ImportConflictDto] }) conflicts?: ImportConflictDto[];
}
