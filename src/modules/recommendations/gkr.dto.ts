import { ApiProperty } from '@nestjs/swagger';
import { LIMITS } from '../../core/limits';
import { Text } from '../http/input';

export class GkrRequestDto {
  @Text({ required: true, maxLength: LIMITS.abstractLength, description: 'The abstract.' }) description!: string;
}

class GkrRecommendationDto {
  @ApiProperty({ description: "The concept's id." }) uuid!: string;
  @ApiProperty({ description: 'The path of the concept.' }) keyword!: string;
  @ApiProperty({ minimum: 0, maximum: 1 }) score!: number;
  @ApiProperty({ description: 'Always 0, since feedback is not kept.' }) yes_count!: number;
  @ApiProperty({ description: 'Always 0.' }) no_count!: number;
}

export class GkrReceiptDto {
  @ApiProperty({ description: 'The id of the request.' }) uuid!: string;
}

export class GkrReplyDto extends GkrReceiptDto {
  @ApiProperty() description!: string;
  @ApiProperty({ type: [GkrRecommendationDto] }) recommendations!: GkrRecommendationDto[];
}
