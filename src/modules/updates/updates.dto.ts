import { ApiProperty } from '@nestjs/swagger';
import { type Side, SIDES } from '../../core/importing/sides';
import { type Follow, FOLLOW } from '../../config/schema';
import {
  UPDATE_KINDS,
  UPDATE_STATES,
  type UpdateKind,
  type UpdateState,
  type UpdateStep,
} from '../../store/entities/update.entities';
import { Choice } from '../http/input';
import { ImportConflictDto } from '../imports/imports.dto';

export class NewUpdateDto {
  @Choice(UPDATE_KINDS, {
    required: true,
    description: '`sync` loads the published release. `setup` loads the past releases too.',
  })
  kind!: UpdateKind;
  @Choice(SIDES, { description: 'The side that wins where upstream and local changes conflict.' }) prefer?: Side;
}

class UpdateStepDto implements UpdateStep {
  @ApiProperty({ enum: ['history', 'sync'] }) name!: UpdateStep['name'];
  @ApiProperty({ enum: ['done', 'partial', 'conflict', 'failed'] }) state!: UpdateStep['state'];
  @ApiProperty() message!: string;
  @ApiProperty({ type: [String], description: 'Warnings, or the causes of a failure.' }) notes!: string[];
  @ApiProperty({
    type: [ImportConflictDto],
    description: 'The conflicts that stopped the step, or that `prefer` settled.',
  })
  conflicts!: UpdateStep['conflicts'];
}

export class UpdateRunDto {
  @ApiProperty() id!: number;
  @ApiProperty({ enum: UPDATE_KINDS }) kind!: UpdateKind;
  @ApiProperty({ enum: UPDATE_STATES }) state!: UpdateState;
  @ApiProperty() startedBy!: string;
  @ApiProperty({ format: 'date-time' }) startedAt!: string;
  @ApiProperty({ description: 'What the run is doing now.' }) progress!: string;
  @ApiProperty({ type: String, nullable: true, description: 'The release that was current when the run ended.' })
  release!: string | null;
  @ApiProperty({
    type: [UpdateStepDto],
    description: 'The outcome of each step. The list is empty until the run ends.',
  })
  steps!: UpdateStepDto[];
}

export class UpdatesDto {
  @ApiProperty({ description: 'Where past releases come from: `VALIDS_MIRROR`.' }) mirror!: string;
  @ApiProperty({ description: 'Where the published release comes from: `VALIDS_KMS`.' }) kms!: string;
  @ApiProperty({ enum: FOLLOW, description: 'Whether the server syncs by itself, as set by `VALIDS_FOLLOW`.' })
  follow!: Follow;
  @ApiProperty({ type: UpdateRunDto, nullable: true }) latest!: UpdateRunDto | null;
}
