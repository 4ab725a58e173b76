import { Controller, Get, Header } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiProperty } from '@nestjs/swagger';
import { Registry } from 'prom-client';
import { DATABASE_STATES, type DatabaseState } from '../../store/database/health';
import { Store } from '../../store/store';
import { Metrics } from './metrics';

class LivenessDto {
  @ApiProperty({ enum: ['ok'] }) status!: 'ok';
}

class HealthDto extends LivenessDto {
  @ApiProperty() release!: string;
  @ApiProperty({
    enum: DATABASE_STATES,
    description: 'The state of the database. `full` means that its disk is full. Keywords can be read in any state.',
  })
  database!: DatabaseState;
}

@Controller()
export class HealthController {
  constructor(
    private readonly store: Store,
    private readonly metrics: Metrics,
  ) {}

  @Get(['health', 'health/ready'])
  @ApiOperation({ summary: 'Check readiness: the answer is 200 once keywords can be read' })
  @ApiOkResponse({ type: HealthDto })
  health(): HealthDto {
    return { status: 'ok', release: this.store.archive.release().name, database: this.store.condition.state };
  }

  @Get('health/live')
  @ApiOperation({ summary: 'Check liveness: the answer is 200 while the process runs' })
  @ApiOkResponse({ type: LivenessDto })
  live(): LivenessDto {
    return { status: 'ok' };
  }

  @Get('metrics')
  @Header('content-type', Registry.PROMETHEUS_CONTENT_TYPE)
  @ApiOperation({ summary: 'Get the metrics for Prometheus' })
  @ApiOkResponse({ content: { 'text/plain': { schema: { type: 'string' } } } })
  scrape(): Promise<string> {
    return this.metrics.registry.metrics();
  }
}
