import { ApiProperty } from '@nestjs/swagger';
import { LIMITS } from '../../core/limits';
import type { RecommendRequest } from '../../core/reading/reader';
import type { Recommendation } from '../../core/search/recommending/recommend';
import { ConceptDto } from '../concepts/concept.dto';
import { Count, Text } from '../http/input';

export class RecommendDto implements RecommendRequest {
  @Text() title?: string;
  @Text({
    maxLength: LIMITS.abstractLength,
    description: 'The abstract of the record. It is required unless `title` is given.',
  })
  abstract?: string;
  @Text({ description: 'One scheme, or several separated by commas. The default is the science keywords.' })
  scheme?: string;
  @Count(LIMITS.recommendations, { description: 'The most keywords to return. The default is 10.' }) limit?: number;
}

class RecommendationDto extends ConceptDto implements Recommendation {
  @ApiProperty({ minimum: 0, maximum: 1 }) score!: number;
  @ApiProperty({ type: [String], description: 'The words of the title and abstract that led to this recommendation.' })
  because!: string[];
}

export class RecommendationsDto {
  @ApiProperty() release!: string;
  @ApiProperty({ type: [RecommendationDto], description: 'The recommended keywords, best first.' })
  results!: RecommendationDto[];
}
