import { ApiProperty } from '@nestjs/swagger';
import { Transform } from 'class-transformer';
import { RENDER_FORMATS, type RenderFormat } from '../../core/records/render';
import { Choice, Flag, ReleaseQueryDto, Text } from '../http/input';

export class RenderQueryDto extends ReleaseQueryDto {
  @Choice(RENDER_FORMATS, { required: true }) to!: RenderFormat;
  @Flag({ description: 'Return only the fields to paste into a record, without a document around them.' })
  fragment?: boolean;
}

export class RenderIdsQueryDto extends RenderQueryDto {
  @Text({ required: true, maxLength: 40_000, description: 'The ids of the concepts, separated by commas.' })
  @Transform(({ value }: { value: unknown }) => (Array.isArray(value) ? value.join() : value))
  ids!: string;
}

export class ConceptIdsDto {
  @ApiProperty({ type: [String] }) ids!: string[];
}
