import { Count, Text } from '../http/input';

export class ReconcileQueryDto {
  @Text({ maxLength: 60_000, description: 'A batch of queries, as JSON.' }) queries?: string;
  @Text({ maxLength: 60_000, description: 'Ids and the properties to fetch for them, as JSON.' }) extend?: string;
}

export class SuggestQueryDto {
  @Text({ description: 'The text that has been typed so far.' }) prefix?: string;
  @Text({ description: 'The name of a scheme.' }) type?: string;
  @Count(10_000, { description: 'How many results to skip.' }) cursor?: number;
}

export class PreviewQueryDto {
  @Text({ required: true }) id!: string;
}
