import { diffCommand } from './diff';
import { exportCommand } from './export';
import { importCommand } from './import';
import { releasesCommand } from './releases';
import { schemesCommand } from './schemes';
import { searchCommand } from './search';
import { serveCommand } from './serve';
import { showCommand } from './show';
import { validateCommand } from './validate';

/** In the order of the help text. */
export const COMMANDS = [
  serveCommand,
  importCommand,
  validateCommand,
  searchCommand,
  showCommand,
  schemesCommand,
  releasesCommand,
  diffCommand,
  exportCommand,
];
