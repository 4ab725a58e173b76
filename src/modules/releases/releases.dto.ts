import { ApiProperty } from '@nestjs/swagger';
import type { ChangesQuery } from '../../core/reading/reader';
import type { ChangeList, ReleaseSummary } from '../../core/reading/replies';
import { CHANGE_KINDS, type ChangeKind } from '../../core/vocabulary/diff';
import { ChangeDto, CountsDto } from '../concepts/change.dto';
import { Choice, Flag, ListQueryDto, Text } from '../http/input';
import { PageDto } from '../http/openapi';

export class ChangesQueryDto extends ListQueryDto implements ChangesQuery {
  @Text({ description: 'The release to compare with. The default is the previous one.' }) from?: string;
  @Text() scheme?: string;
  @Choice(CHANGE_KINDS, { description: 'List only this kind of change. `counts` still covers every kind.' })
  kind?: ChangeKind;
  @Flag({ description: 'Also list concepts whose path changed only because an ancestor was renamed or moved.' })
  inherited?: boolean;
}

export class ReleaseDto implements ReleaseSummary {
  @ApiProperty({ example: '23.6' }) name!: string;
  @ApiProperty({ format: 'date-time' }) date!: string;
  @ApiProperty() current!: boolean;
  @ApiProperty({ enum: ['starter', 'upstream', 'local'] }) kind!: ReleaseSummary['kind'];
  @ApiProperty({ type: String, nullable: true }) notes!: string | null;
  @ApiProperty({
    type: [String],
    description: 'The schemes that this release supplied. It took the others unchanged from an earlier release.',
  })
  schemes!: string[];
}

export class ReleaseListDto extends PageDto(ReleaseDto) {}

export class ChangeListDto extends PageDto(ChangeDto) implements ChangeList {
  @ApiProperty({ type: String, nullable: true }) from!: string | null;
  @ApiProperty() counts!: CountsDto;
}
