import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import type { Match } from '../../core/search/search';
import type { SearchQuery } from '../../core/reading/reader';
import type { SearchResult } from '../../core/reading/replies';
import { ConceptDto } from '../concepts/concept.dto';
import { Flag, SubsetListQueryDto, Text } from '../http/input';
import { PageDto } from '../http/openapi';

export class SearchQueryDto extends SubsetListQueryDto implements SearchQuery {
  @Text({ description: 'Whole words or their first letters, in any order. It is required unless `platform` is given.' })
  q?: string;
  @Text({ description: 'The scheme to search, or several separated by commas.' }) scheme?: string;
  @Text({ description: 'The id of a branch to search in.' }) under?: string;
  @Flag({ description: 'Leave out concepts that only group others.' }) selectable?: boolean;
  @Flag({ description: 'Search the retired concepts instead of the current ones.' }) retired?: boolean;
  @Text({
    description:
      'The id of a platform, or several separated by commas. Its instruments come first. If `q` is empty, only they are listed.',
  })
  platform?: string;
}

class MatchDto implements Match {
  @ApiProperty({
    enum: ['label', 'longName', 'altLabel', 'acronym', 'formerLabel', 'path', 'id', 'wordList', 'definition'],
  })
  field!: Match['field'];
  @ApiProperty({ description: 'The text that matched.' }) text!: string;
  @ApiPropertyOptional({ type: Boolean }) typo?: true;
  @ApiPropertyOptional({ description: 'If a former label matched, the first release that no longer had it.' })
  since?: string;
  @ApiPropertyOptional({ description: 'The synonym or other spelling that was searched for in place of a typed word.' })
  readAs?: string;
  @ApiPropertyOptional({ type: [String], description: 'The words that nothing matched.' }) ignored?: string[];
}

class SearchResultDto extends ConceptDto implements SearchResult {
  @ApiProperty() match!: MatchDto;
  @ApiPropertyOptional({ type: Boolean, description: 'Set if the requested platform carries this instrument.' })
  onPlatform?: true;
  @ApiPropertyOptional({ description: 'Why the concept was found, if its label, long name and path do not show that.' })
  note?: string;
}

export class SearchResultsDto extends PageDto(SearchResultDto) {}
